import { Command } from 'commander';

export const restoreCommand = new Command('restore')
  .description('load a backup into this installation')
  .argument('<file>')
  .option('--force', 'replace the data that is there, after taking a backup of it')
  .action(async (file: string, { force = false }: { force?: boolean }) => {
    const { BackupFolder, checkBackup, restore } = await import('@outlay/postgres');
    const { withDatabase } = await import('./with-database');

    const backup = await checkBackup(file);
    await withDatabase('create', async ({ dataDir, databaseUrl }) => {
      const previous =
        force && (await new BackupFolder(dataDir).takeBefore('restore', databaseUrl));
      if (previous) console.log(`What was there is kept in ${previous}`);
      await restore(databaseUrl, backup, { overwrite: force });
    });
    console.log(`Restored the backup of ${backup.header.createdAt}`);
  });
