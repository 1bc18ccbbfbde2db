import type { NestFastifyApplication } from '@nestjs/platform-fastify';
import { type Binding, type Key, type Swap, type Ports } from '@outlay/di';
import type { ServerModule } from '@outlay/di-nest';
import { found, type Settings, type SignUpInput } from '@outlay/domain';
import { aSignUp, START, FixedClock } from '@outlay/fakes';
import { ACCESS_CHANNEL } from '@outlay/prisma';
import { MemoryStream } from '../fakes/memory-stream';
import { RecordingLog } from '../fakes/recording-log';
import { createTestApp } from './create-test-app';
import { TestMember, type Route } from './test-member';

/** How one test's server differs from the usual test server. */
export interface Wiring {
  readonly swaps?: readonly Swap<ServerModule>[];
  readonly bindings?: readonly Binding[];
  readonly settings?: Partial<Settings>;
}

/** Adds to the server before it listens, as the end-to-end tests add the web app. */
export type Mount = (app: NestFastifyApplication) => Promise<void>;

const SETTINGS: Settings = {
  host: '127.0.0.1',
  port: 0,
  dataDir: '',
  databaseUrl: '',
  signUp: 'open',
  rateLimit: 0,
  dailyBackups: 0,
  trustedProxies: [],
  feedHosts: ['127.0.0.1'],
  secretKeys: ['the key of every test server'],
};

// Deleting from small tables is far quicker than TRUNCATE. As a replica, no trigger or key objects.
const EMPTY_EVERY_TABLE = `DO $$ DECLARE name text; BEGIN
  SET LOCAL session_replication_role = replica;
  FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_prisma_migrations'
  LOOP EXECUTE format('DELETE FROM %I', name); END LOOP;
  NOTIFY ${ACCESS_CHANNEL};
END $$`;

const DUMP_EVERY_TABLE = `
  SELECT query_to_xml(format('SELECT to_jsonb(t) FROM %I t ORDER BY 1', tablename), true, false, '')::text
  FROM pg_tables WHERE schemaname = 'public' ORDER BY tablename`;

/** The real server, on a loopback port of its own, composed from the test module list. */
export class TestServer {
  private constructor(
    private readonly app: NestFastifyApplication,
    readonly url: string,
    /** Such as `GET /receipts/:id`. */
    readonly routes: readonly string[],
  ) {}

  static async start(
    { swaps = [], bindings = [], settings }: Wiring = {},
    mount?: Mount,
  ): Promise<TestServer> {
    const app = await createTestApp({ ...SETTINGS, ...settings }, swaps, bindings);
    const routes: string[] = [];
    app
      .getHttpAdapter()
      .getInstance()
      .addHook('onRoute', ({ method, url }) => void routes.push(`${String(method)} ${url}`));
    await mount?.(app);
    await app.listen(0, SETTINGS.host);
    return new TestServer(app, await app.getUrl(), routes);
  }

  get<P extends Key>(key: P): Ports[P] {
    return this.app.get(key);
  }

  get clock(): FixedClock {
    const clock = this.get('clock');
    if (clock instanceof FixedClock) return clock;
    throw new Error('This test bound a clock of its own, so move that one.');
  }

  get logLines(): string[] {
    const stream = this.get('logStream');
    return stream instanceof MemoryStream ? stream.lines : [];
  }

  /** What the server hid from its client behind "Something went wrong". */
  get errors(): unknown[] {
    const log = this.get('log');
    return log instanceof RecordingLog ? log.errors : [];
  }

  printErrors(): void {
    for (const error of this.errors) console.error('On the server:', error);
  }

  signUp(fields: Partial<SignUpInput> = {}, route: Route = 'use cases'): Promise<TestMember> {
    return TestMember.signUp(this, aSignUp(fields), route);
  }

  runJob(name: string): Promise<void> {
    return found(
      this.get('jobs').find((job) => job.name === name),
      'job',
    ).run();
  }

  /** One request as a script would send it. */
  async graphql(query: string, token?: string, variables?: object): Promise<unknown> {
    return (
      await this.post({ query, variables }, token ? { authorization: `Bearer ${token}` } : {})
    ).json();
  }

  post(body: unknown, headers: Record<string, string> = {}): Promise<Response> {
    return fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  }

  /** Every row of every table as text, to see what is stored or that nothing changed. */
  async dump(): Promise<string> {
    return JSON.stringify(await this.get('prismaClient').$queryRawUnsafe(DUMP_EVERY_TABLE));
  }

  async reset(): Promise<void> {
    const clock = this.get('clock');
    if (clock instanceof FixedClock) clock.set(START);
    this.logLines.length = 0;
    this.errors.length = 0;
    await this.get('prismaClient').$executeRawUnsafe(EMPTY_EVERY_TABLE);
  }

  async stop(): Promise<void> {
    const closing = this.app.close();
    this.app.getHttpServer().closeAllConnections();
    await closing;
  }
}
