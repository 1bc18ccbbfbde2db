import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import type { Socket } from 'node:net';

const SWEEP_MS = 100;
const PATIENCE_MS = 30_000;

/** Returns how to stop the server: it takes no more requests, and lets those under way finish. */
export function prepareToDrain(server: NestFastifyApplication): () => Promise<void> {
  const http = server.getHttpAdapter().getInstance().server;
  const sockets = new Set<Socket>();
  const webSockets = new WeakSet<Socket>();
  http.on('connection', (socket) =>
    sockets.add(socket.once('close', () => sockets.delete(socket))),
  );
  http.on('upgrade', ({ socket }) => webSockets.add(socket));

  // A browser opens connections before it needs them and keeps them after, and a sleeping phone
  // never says goodbye on its WebSocket. None of those is worth waiting for.
  const sweep = () => {
    http.closeIdleConnections();
    for (const socket of sockets) {
      if (socket.bytesRead === 0 || webSockets.has(socket)) socket.destroy();
    }
  };

  return async () => {
    const sweeping = setInterval(sweep, SWEEP_MS);
    const limit = setTimeout(() => http.closeAllConnections(), PATIENCE_MS);
    await server.close().finally(() => {
      clearInterval(sweeping);
      clearTimeout(limit);
    });
  };
}
