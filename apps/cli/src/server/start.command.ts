import { Command } from 'commander';

export const startCommand = new Command('start')
  .description('serve the app, and its database unless DATABASE_URL names one')
  .action(async () => {
    const { readSettings } = await import('@outlay/api/settings');
    const settings = readSettings(process.env);
    const { mountWebApp, productionModules, serve } = await import('@outlay/api');
    await serve({ modules: productionModules, mountWebApp }, settings);
  });
