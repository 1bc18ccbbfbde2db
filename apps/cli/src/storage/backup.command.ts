import { Command } from 'commander';

export const backupCommand = new Command('backup')
  .description('write the whole installation to one file, with the server up or down')
  .argument('<file>')
  .action(async (file: string) => {
    const { backUp } = await import('@outlay/postgres');
    const { withDatabase } = await import('./with-database');
    await withDatabase('refuse', ({ databaseUrl, backupPassphrase }) =>
      backUp(databaseUrl, file, backupPassphrase),
    );
    console.log(`Backed up to ${file}`);
  });
