import { Command } from 'commander';

export const startCommand = new Command('start')
  .description('serve the app, and its database unless DATABASE_URL names one')
  .action(async () => {
    await import('@outlay/api/main');
  });
