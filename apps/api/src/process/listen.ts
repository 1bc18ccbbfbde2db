import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { OutlayError, type Settings } from '@outlay/domain';
import { isIPv6 } from 'node:net';

const DRAIN_LIMIT_MS = 30_000;

/** Returns the address to open in a browser. */
export async function listen(
  server: NestFastifyApplication,
  { host, port }: Settings,
): Promise<string> {
  await server.init();
  const fastify = server.getHttpAdapter().getInstance();
  await fastify.listen({ host, port }).catch((error: unknown) => {
    const code = error instanceof Error && 'code' in error ? error.code : undefined;
    const reason = new Map([
      ['EADDRINUSE', `Port ${port} is taken. Stop what is using it, or set PORT to another.`],
      ['EACCES', `This user may not use port ${port}. Set PORT to 1024 or above.`],
      ...['EADDRNOTAVAIL', 'ENOTFOUND', 'EAI_AGAIN', 'EINVAL'].map((each): [string, string] => [
        each,
        `HOST must be an address of this machine, such as 127.0.0.1 or 0.0.0.0, not "${host}".`,
      ]),
    ]).get(String(code));
    throw reason ? new OutlayError('BAD_USER_INPUT', reason) : error;
  });
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  const [bound] = fastify.addresses();
  return `http://${name}:${typeof bound === 'object' ? bound.port : port}`;
}

/** Takes no more requests, and lets those under way finish. */
export async function drain(server: NestFastifyApplication): Promise<void> {
  const http = server.getHttpAdapter().getInstance().server;
  // A browser keeps its connection open after the answer, for a next request.
  const sweep = setInterval(() => http.closeIdleConnections(), 50);
  const limit = setTimeout(() => http.closeAllConnections(), DRAIN_LIMIT_MS);
  await server.close().finally(() => {
    clearInterval(sweep);
    clearTimeout(limit);
  });
}
