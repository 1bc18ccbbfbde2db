import { Command } from 'commander';

export const restoreCommand = new Command('restore')
  .description('load a backup into this installation')
  .argument('<file>')
  .option('--force', 'replace the data that is there, after taking a backup of it')
  .action(async (file: string, { force = false }: { force?: boolean }) => {
    const { BackupFolder, checkBackup, readMigrations, restore } = await import('@outlay/postgres');
    const { withDatabase } = await import('./with-database');
    const { readSettings } = await import('@outlay/api/settings');
    const { reportLostSecrets } = await import('./report-lost-secrets');

    const { dataDir, backupPassphrase } = readSettings(process.env);
    const backup = await checkBackup(file, readMigrations(), backupPassphrase);
    await withDatabase('create', async (settings) => {
      const folder = new BackupFolder(dataDir, backupPassphrase);
      const previous = force && (await folder.takeBefore('restore', settings.databaseUrl));
      if (previous) console.log(`What was there is kept in ${previous}`);
      await restore(settings.databaseUrl, backup, { overwrite: force });
      console.log(`Restored the backup of ${backup.header.createdAt}`);
      await reportLostSecrets(settings);
    });
  });
