import type { Ports } from '@outlay/domain';
import { test as base } from 'vitest';
import type { FixedClock } from '../fakes/fixed-clock';
import type { Route, Service, TestMember } from './test-member';
import { lendServer, TestServer, type Wiring } from './test-server';

interface Fixtures extends Pick<Ports, OwnersService> {
  /** Set with `test.override`: at the top of a file for a suite, in a `describe` for one test. */
  wiring: Wiring;
  route: Route;
  /** Empty, with its clock at the start. */
  server: TestServer;
  clock: FixedClock;
  /** The owner of a new household that keeps its books in euros. */
  owner: TestMember;
  /** The id of one of the owner's categories. */
  category: (name: string) => string;
}

type OwnersService =
  | 'accounts'
  | 'activity'
  | 'bin'
  | 'budgets'
  | 'categories'
  | 'expenses'
  | 'households'
  | 'members'
  | 'rates'
  | 'receipts'
  | 'recurring'
  | 'reports'
  | 'sampleData'
  | 'security'
  | 'transfers';

let usual: Promise<TestServer> | undefined;

function owners<P extends Service>(key: P) {
  return ({ owner }: { owner: TestMember }, use: (service: Ports[P]) => Promise<void>) =>
    use(owner.get(key));
}

/** Any other binding is `server.get(key)`, and any other service `owner.get(key)`. */
export const test = base.extend<Fixtures>({
  wiring: {},
  route: 'use cases',
  server: ({ wiring }, use) => lendServer(wiring, () => (usual ??= TestServer.start()), use),
  clock: ({ server }, use) => use(server.clock),
  owner: async ({ server, route }, use) => use(await server.signUp({}, route)),
  category: async ({ owner }, use) => {
    const ids = new Map((await owner.get('categories').list()).map(({ name, id }) => [name, id]));
    await use((name) => ids.get(name) ?? `there is no ${name}`);
  },
  accounts: owners('accounts'),
  activity: owners('activity'),
  bin: owners('bin'),
  budgets: owners('budgets'),
  categories: owners('categories'),
  expenses: owners('expenses'),
  households: owners('households'),
  members: owners('members'),
  rates: owners('rates'),
  receipts: owners('receipts'),
  recurring: owners('recurring'),
  reports: owners('reports'),
  sampleData: owners('sampleData'),
  security: owners('security'),
  transfers: owners('transfers'),
});
