import fastifyStatic from '@fastify/static';
import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { packageRoot } from '@outlay/postgres';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { builtFiles } from './built-files';
import { guardHeaders } from './guard-headers';

/** Serves the built web app at every path that the API does not take, and guards every answer. */
export async function mountWebApp(
  server: NestFastifyApplication,
  root = join(packageRoot(), 'apps/web/out'),
): Promise<void> {
  const files = builtFiles(root);
  const notFoundPage = readFileSync(join(root, '404.html'));
  const fastify = server.getHttpAdapter().getInstance();

  const guards = guardHeaders();
  fastify.addHook('onRequest', (_request, reply, done) => {
    void reply.headers(guards);
    done();
  });
  await fastify.register(fastifyStatic, {
    root,
    serve: false,
    preCompressed: true,
    cacheControl: false,
  });

  fastify.get<{ Params: { '*': string } }>('/*', (request, reply) => {
    const file = files.get(request.params['*'].replace(/\/$/, ''));
    if (file) return reply.headers(file.headers).sendFile(file.name);
    const headers = files.get('404')?.headers ?? {};
    return reply.code(404).headers(headers).type('text/html; charset=utf-8').send(notFoundPage);
  });
}
