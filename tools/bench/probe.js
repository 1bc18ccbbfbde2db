import { renameSync, writeFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import { join } from 'node:path';

// Loaded into the server under measurement. SIGUSR2 starts a CPU profile; the next one writes it.
const session = new Session();
const file = join(process.env.OUTLAY_DATA_DIR, 'profile.json');
let isProfiling = false;

process.on('SIGUSR2', async () => {
  isProfiling = !isProfiling;
  if (isProfiling) {
    session.connect();
    await session.post('Profiler.enable');
    await session.post('Profiler.start');
  } else {
    writeFileSync(`${file}.part`, JSON.stringify((await session.post('Profiler.stop')).profile));
    renameSync(`${file}.part`, file);
    session.disconnect();
  }
});
