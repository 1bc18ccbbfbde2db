import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { serve } from '@outlay/api';
import { readSettings } from '@outlay/api/settings';
import next from 'next';
import { createServer } from 'node:http';
import { developmentModules } from '../../apps/api/src/development-modules';

/** Next compiles each page as it is asked for, in the API's process and on its port. */
async function mountWebApp(server: NestFastifyApplication): Promise<void> {
  // Next listens on this for the socket that reloads its pages. It is handed no other.
  const nextSockets = createServer();
  const web = next({ dev: true, dir: 'apps/web', httpServer: nextSockets });
  await web.prepare();
  const handle = web.getRequestHandler();

  const fastify = server.getHttpAdapter().getInstance();
  fastify.all('/*', ({ raw }, reply) => handle(raw, reply.hijack().raw));
  fastify.addHook('onRequest', async ({ raw, headers, url }, reply) => {
    if (!headers.upgrade || !url.startsWith('/_next/')) return;
    await reply.hijack();
    nextSockets.emit('upgrade', raw, raw.socket, Buffer.alloc(0));
  });
}

try {
  await serve({ modules: developmentModules, mountWebApp }, readSettings(process.env));
} catch (error) {
  console.error(error);
  process.exitCode = 1;
}
// Next's watchers would keep the process alive.
process.exit();
