import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { z } from 'zod';
import { sourceOf } from '../bundle-sources';
import { entries, FIRST_YEAR, YEARS, type Entry } from '../entries';
import { figure, printTable, timed } from '../timing';
import type { Ledgers } from '../ledgers/ledgers';
import type { OutlayTracker } from '../trackers/outlay';
import { SIZE } from './compare';

const REQUESTS = 1500;

/** A sample belongs to the first of these that its innermost recognised frame matches. */
const PARTS = {
  'Waiting on PostgreSQL and the client': /^\(idle\)$/,
  'Prisma and pg': /node_modules\/(@prisma|pg|postgres-)/,
  'GraphQL engine and Nest': /node_modules\/(graphql|mercurius|@nestjs|rxjs)/,
  'Outlay’s layers': /^(libs|apps)\/|node_modules\/(zod|ulid|dataloader)/,
  'HTTP, Node and GC': /node_modules\/@?fastify|^\(root\)$/,
};

const Profile = z.object({
  nodes: z.array(
    z.object({
      id: z.number(),
      hitCount: z.number(),
      children: z.array(z.number()).default([]),
      callFrame: z.object({ url: z.string(), lineNumber: z.number(), functionName: z.string() }),
    }),
  ),
});

const WORK: Record<
  string,
  (outlay: OutlayTracker, round: number, entry: Entry) => Promise<unknown>
> = {
  'a page of 50': (outlay, round) => outlay.ask('page', { n: round % 5 }),
  'all balances': (outlay) => outlay.ask('balances'),
  'a year’s report': (outlay, round) =>
    outlay.ask('year', {
      from: `${FIRST_YEAR + (round % YEARS)}-01-01`,
      to: `${FIRST_YEAR + (round % YEARS)}-12-31`,
    }),
  'a save': (outlay, _, entry) => outlay.save(entry),
};

/** Where the server's main thread is while one client sends one request after another. */
export async function layerCosts(ledgers: Ledgers): Promise<void> {
  const outlay = await ledgers.of(SIZE);
  const table = [['Request', 'ms, profiled', ...Object.keys(PARTS)]];
  for (const [name, work] of Object.entries(WORK)) {
    const repeat = async (count: number) => {
      for (const [round, entry] of [...entries(count, 8)].entries())
        await work(outlay, round, entry);
    };
    await repeat(REQUESTS / 3);
    const { ms, shares } = await profiled(outlay, () => repeat(REQUESTS));
    table.push([
      name,
      figure(ms / REQUESTS),
      ...shares.map((share) => `${Math.round(share * 100)}%`),
    ]);
  }
  printTable('What the layers cost: shares of a request, from a CPU profile of the server', table);
}

async function profiled(outlay: OutlayTracker, work: () => Promise<void>) {
  const { pid, dataDir } = outlay.installation;
  const file = join(dataDir, 'profile.json');
  await rm(file, { force: true });
  process.kill(pid, 'SIGUSR2');
  await outlay.ask('balances');
  const { ms } = await timed(work);
  process.kill(pid, 'SIGUSR2');
  for (let tries = 0; tries < 100; tries++) {
    const json = await readFile(file, 'utf8').catch(() => pause(100, ''));
    if (json) return { ms, shares: sharesOf(Profile.parse(JSON.parse(json))) };
  }
  throw new Error('The server wrote no profile.');
}

function sharesOf({ nodes }: z.infer<typeof Profile>): number[] {
  const patterns = Object.values(PARTS);
  const hits = patterns.map(() => 0);
  const inherited = new Map<number, number>();
  // A parent comes before its children.
  for (const { id, hitCount, children, callFrame } of nodes) {
    const frame = sourceOf(callFrame.url, callFrame.lineNumber) || callFrame.functionName;
    const own = patterns.findIndex((pattern) => pattern.test(frame));
    const part = own >= 0 ? own : (inherited.get(id) ?? patterns.length - 1);
    hits[part] = (hits[part] ?? 0) + hitCount;
    for (const child of children) inherited.set(child, part);
  }
  const all = hits.reduce((sum, count) => sum + count);
  return hits.map((count) => count / all);
}
