import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { OutlayError, type Settings } from '@outlay/domain';
import { isIPv6 } from 'node:net';

/** Returns the address to open in a browser. */
export async function listen(
  server: NestFastifyApplication,
  { host, port }: Settings,
): Promise<string> {
  await server.listen(port, host).catch((error: unknown) => {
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
  // Not `getUrl()`, which would give the IP address behind the name that HOST holds.
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  const [bound] = server.getHttpAdapter().getInstance().addresses();
  return `http://${name}:${typeof bound === 'object' ? bound.port : port}`;
}
