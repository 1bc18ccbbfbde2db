import { spawnSync } from 'node:child_process';
import type { Installation } from '@outlay/testing/installation';

/** Each is `kill -9`. Only the server is started again from outside, as a supervisor would. */
export const KILLS = {
  server: async (outlay: Installation) => {
    await outlay.stop('SIGKILL');
    await outlay.start();
  },
  'database, main process only': (outlay: Installation) => {
    process.kill(outlay.databasePid, 'SIGKILL');
  },
  'database, every process': killDatabase,
  'server and database': async (outlay: Installation) => {
    const stopped = outlay.stop('SIGKILL');
    killDatabase(outlay);
    await stopped;
    await outlay.start();
  },
};

function killDatabase({ databasePid }: Installation): void {
  const { stdout } = spawnSync('pgrep', ['-P', String(databasePid)], { encoding: 'utf8' });
  for (const pid of [databasePid, ...(/\d/.test(stdout) ? stdout.trim().split('\n') : [])]) {
    try {
      process.kill(Number(pid), 'SIGKILL');
    } catch {
      // It saw the main process go, and has ended by itself.
    }
  }
}
