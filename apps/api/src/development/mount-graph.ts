import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/**
 * Serves the data of the page `/graph`. Another process reads the module lists for each request,
 * because they include the browser's and the tests', and may have been edited since the last one.
 */
export function mountGraph(server: NestFastifyApplication): void {
  const fastify = server.getHttpAdapter().getInstance();
  fastify.get('/graph.json', async (_request, reply) => {
    const script = ['--import', 'tsx', 'tools/graph/print-variants.ts'];
    const { stdout } = await promisify(execFile)(process.execPath, script);
    return reply.type('application/json').send(stdout);
  });
}
