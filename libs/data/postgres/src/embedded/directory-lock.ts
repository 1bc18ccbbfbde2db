import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { codeOf } from '../failures';

const LONGEST_SOCKET_PATH = 100;

/**
 * Locks the folder and returns a function that unlocks it, or nothing if it is already locked.
 * The lock is a listening socket: unlike a process id in a file, it dies with its process.
 */
export async function lockDirectory(folder: string): Promise<(() => Promise<void>) | undefined> {
  const path = socketPath(await realpath(folder));
  const server = createServer((visitor) => visitor.destroy());
  try {
    await once(server.listen({ path, writableAll: true }), 'listening');
  } catch (error) {
    if (codeOf(error) !== 'EADDRINUSE') throw error;
    if (await answers(path)) return undefined;
    await rm(path, { force: true });
    return lockDirectory(folder);
  }
  return async () => {
    await once(server.close(), 'close');
  };
}

export async function isLocked(folder: string): Promise<boolean> {
  return answers(socketPath(await realpath(folder)));
}

function socketPath(folder: string): string {
  const name = `outlay-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const inside = join(folder, 'outlay.lock');
  return Buffer.byteLength(inside) <= LONGEST_SOCKET_PATH ? inside : `/tmp/${name}.lock`;
}

async function answers(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return codeOf(error) !== 'ECONNREFUSED' && codeOf(error) !== 'ENOENT';
  } finally {
    socket.destroy();
  }
}
