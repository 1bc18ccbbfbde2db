import { Command } from 'commander';

export const dbCommand = new Command('db')
  .description('print how to reach the database with psql or Prisma Studio')
  .option('--url', 'print its URL and nothing else')
  .action(async (options: { url?: boolean }) => {
    const { readSettings } = await import('@outlay/api/settings');
    const { urlOfRunningDatabase } = await import('@outlay/postgres');

    const url = await urlOfRunningDatabase(readSettings(process.env));
    const quoted = `'${url.replaceAll("'", `'\\''`)}'`;
    console.log(options.url ? url : `psql ${quoted}\nnpx prisma@7 studio --url ${quoted}`);
  });
