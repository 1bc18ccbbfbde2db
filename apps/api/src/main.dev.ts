import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { OutlayError } from '@outlay/domain';
import next from 'next';
import { createServer } from 'node:http';
import { developmentModules } from './development-modules';
import { GraphModule } from './development/graph.module';
import { readSettings } from './process/read-settings';
import { serve } from './process/serve';

/** Next compiles each page as it is asked for, in the API's process and on its port. */
async function mountNext(server: NestFastifyApplication, hostname: string): Promise<void> {
  // Next listens on this for the socket that reloads its pages. It is handed no other.
  const nextSockets = createServer();
  const web = next({ dev: true, dir: 'apps/web', hostname, httpServer: nextSockets });
  await web.prepare();
  const handle = web.getRequestHandler();

  const fastify = server.getHttpAdapter().getInstance();
  // An idle worker replaces one that `npm start` left at this address, which would serve built pages.
  fastify.get('/sw.js', (_request, reply) => reply.type('text/javascript').send('skipWaiting();'));
  fastify.all('/*', ({ raw }, reply) => handle(raw, reply.hijack().raw));
  fastify.addHook('onRequest', ({ raw, headers, url }, reply, done) => {
    if (headers.upgrade && url.startsWith('/_next/')) {
      void reply.hijack();
      nextSockets.emit('upgrade', raw, raw.socket, Buffer.alloc(0));
    }
    done();
  });
}

try {
  // Work in progress has data of its own, away from a household's real records.
  process.env.OUTLAY_DATA_DIR ||= '.data';
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  const settings = readSettings(process.env);
  const mountWebApp = (server: NestFastifyApplication) => mountNext(server, settings.host);
  await serve({ modules: [...developmentModules, GraphModule], mountWebApp }, settings);
} catch (error) {
  console.error(error instanceof OutlayError ? error.message : error);
  process.exitCode = 1;
}
// Next's watchers would keep the process alive.
process.exit();
