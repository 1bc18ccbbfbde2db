import { once } from 'node:events';
import { connect, createServer, type Socket } from 'node:net';
import { z } from 'zod';

const Bound = z.object({ port: z.number() });

/** The address of a managed database, which can lose its connections in silence and be moved. */
export class Relay {
  private readonly sockets = new Set<Socket>();
  private readonly server = createServer((near) => {
    const far = connect(this.target, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ] as const) {
      this.sockets.add(from.setNoDelay());
      from.on('error', () => undefined).pipe(to);
      from.on('close', () => this.sockets.delete(from) && to.destroy());
    }
  });
  private readonly silenced: Socket[] = [];

  constructor(public target: number) {}

  async start(): Promise<number> {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return Bound.parse(this.server.address()).port;
  }

  /** The open connections carry nothing more, and neither end is told. */
  fallSilent(): void {
    for (const socket of this.sockets) this.silenced.push(socket.unpipe().pause());
    this.sockets.clear();
  }

  stop(): void {
    this.server.close();
    for (const socket of [...this.sockets, ...this.silenced]) socket.destroy();
  }
}

export async function unusedPort(): Promise<number> {
  const relay = new Relay(0);
  return relay.start().finally(() => relay.stop());
}
