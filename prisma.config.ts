import { spawnSync } from 'node:child_process';
import { defineConfig } from 'prisma/config';

// Prisma would download its native schema engine, which nothing here runs. Any program will do.
process.env.PRISMA_SCHEMA_ENGINE_BINARY ??= process.execPath;
process.env.CHECKPOINT_DISABLE ??= '1';

/** The embedded database has a new port at each start, so `outlay db` is asked for its URL. */
function urlOfRunningDatabase(): string {
  const ask = (env: NodeJS.ProcessEnv) =>
    spawnSync(process.execPath, ['bin/outlay.js', 'db', '--url'], { env, encoding: 'utf8' });
  // `npm run dev` keeps its data in .data/, and comes before a household's real records.
  const development = ask({ OUTLAY_DATA_DIR: '.data', ...process.env });
  const { status, stdout, stderr } = development.status === 0 ? development : ask(process.env);
  if (status !== 0) throw new Error(stderr.trim());
  // In a fresh clone, the output of a build comes before the URL.
  return stdout.trim().split('\n').at(-1) ?? '';
}

export default defineConfig({
  schema: 'prisma/schema',
  migrations: { path: 'prisma/migrations' },
  datasource: {
    url:
      process.env.DATABASE_URL || (process.argv.includes('studio') ? urlOfRunningDatabase() : ''),
  },
});
