import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { codeOf } from '../failures';

/** Picks a port below the ephemeral range, so that it stays free during a restart. */
export async function freePort(): Promise<number> {
  const port = randomInt(15_432, 25_432);
  const probe = createServer();
  try {
    await once(probe.listen(port, '127.0.0.1'), 'listening');
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') return freePort();
    throw error;
  }
  await once(probe.close(), 'close');
  return port;
}
