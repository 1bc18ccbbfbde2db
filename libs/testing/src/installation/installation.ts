import { packageRoot } from '@outlay/postgres';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { ApiClient } from './api-client';

type Variables = Readonly<Record<string, string>>;

/** The built `outlay` command, with a data directory and a port of its own. */
export class Installation {
  readonly folder = mkdtempSync(join(tmpdir(), 'outlay-'));
  readonly dataDir = join(this.folder, 'data');
  readonly visitor = new ApiClient(this);
  address = '';
  /** All that the server has printed since its last start. */
  output = '';
  private server: ChildProcessWithoutNullStreams | undefined;

  constructor(private readonly settings: Variables = {}) {}

  async run(args: string[], settings?: Variables) {
    const child = this.spawn(args, settings);
    const [stdout, stderr] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'exit'),
    ]);
    return { code: child.exitCode, stdout, stderr };
  }

  async start(settings?: Variables): Promise<void> {
    const server = (this.server = this.spawn(['start'], settings));
    this.output = '';
    this.address = await new Promise((resolve, reject) => {
      const read = (chunk: Buffer) => {
        this.output += chunk.toString();
        const address = /running at (\S+)\n/.exec(this.output)?.[1];
        if (address) resolve(address);
      };
      server.stdout.on('data', read);
      server.stderr.on('data', read);
      server.on('close', () => reject(new Error(`Outlay did not start:\n${this.output}`)));
    });
  }

  /** Returns the exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> {
    const { server } = this;
    if (server?.kill(signal)) await once(server, 'exit');
    return server?.exitCode ?? null;
  }

  get pid(): number {
    return this.server?.pid ?? NaN;
  }

  get databasePid(): number {
    return parseInt(readFileSync(join(this.dataDir, 'postgres/postmaster.pid'), 'utf8'));
  }

  async databaseUrl(): Promise<string> {
    return (await this.run(['db', '--url'])).stdout.trim();
  }

  async remove(): Promise<void> {
    // Any command stops a database that a killed server has left running.
    if (this.server && (await this.stop()) !== 0) await this.run(['doctor']);
    rmSync(this.folder, { recursive: true, force: true });
  }

  private spawn(args: string[], settings?: Variables) {
    // Never the settings of whoever runs the tests, which may name their real data.
    const { PATH, HOME, SystemRoot, OUTLAY_POSTGRES_BIN } = process.env;
    const ours = { OUTLAY_DATA_DIR: this.dataDir, PORT: '0', ...this.settings, ...settings };
    return spawn(process.execPath, [join(packageRoot(), 'bin/outlay.js'), ...args], {
      env: { NODE_ENV: 'production', PATH, HOME, SystemRoot, OUTLAY_POSTGRES_BIN, ...ours },
    });
  }
}
