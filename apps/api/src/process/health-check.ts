import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { OutlayError, type Health } from '@outlay/domain';
import { statfs } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';

const PATIENCE_MS = 5000;
// PostgreSQL writes its log in files of this size, and stops when it cannot make the next.
const LEAST_ROOM = 16 * 2 ** 20;

/** `databaseFolder` is where the database keeps its files, if that is on this machine. */
export function mountHealthCheck(server: NestFastifyApplication, databaseFolder?: string): void {
  const health = server.get<Health>('health');

  async function trouble(): Promise<string | undefined> {
    try {
      const disk = databaseFolder && (await statfs(databaseFolder));
      if (disk && disk.blocks > 0 && disk.bavail * disk.bsize < LEAST_ROOM) {
        return 'The database’s disk is full. Free some space.';
      }
      await health.check();
      return undefined;
    } catch (error) {
      return error instanceof OutlayError ? error.message : 'The database cannot store anything.';
    }
  }

  server
    .getHttpAdapter()
    .getInstance()
    .get('/healthz', async (_request, reply) => {
      const tooSlow = pause(PATIENCE_MS, 'The database does not answer.', { ref: false });
      const reason = await Promise.race([trouble(), tooSlow]);
      return reply
        .code(reason ? 503 : 200)
        .header('cache-control', 'no-store')
        .send(reason ? { status: 'unavailable', reason } : { status: 'ok' });
    });
}
