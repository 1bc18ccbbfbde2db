import { execFileSync } from 'node:child_process';
import { entries, FIRST_YEAR, YEARS, type Entry } from '../ledger';
import { figure, median, printTable, spread, timed, type Timed } from '../timing';
import type { Ledgers } from '../trackers/ledgers';
import type { OutlayTracker } from '../trackers/outlay';
import { SIZE } from './compare';

const ROUNDS = 100;
const WARM_UP = 50;

const WORK: Record<
  string,
  (outlay: OutlayTracker, round: number, entry: Entry) => Promise<Timed<unknown>>
> = {
  'a save': (outlay, _, entry) => outlay.save(entry),
  'the first page': (outlay) => outlay.page(0),
  'a cursor page deep in the list': (outlay, round) =>
    outlay.pageAfter(`${FIRST_YEAR + 1}-0${1 + (round % 9)}-15`),
  'all account balances': (outlay) => outlay.balances(),
  'the budget screen': (outlay, round) =>
    outlay.ask('budgets', { month: `${FIRST_YEAR + YEARS - 1}-0${1 + (round % 9)}-01` }),
  'a year’s report': (outlay, round) => outlay.year(FIRST_YEAR + (round % YEARS)),
};

export async function tenfold(ledgers: Ledgers): Promise<void> {
  const [small, large] = [await ledgers.of(SIZE), await ledgers.of(SIZE * 10)];
  const rows = Object.entries(WORK).map(([name, work]) => ({
    name,
    work,
    small: new Array<number>(),
    large: new Array<number>(),
  }));
  for (const [round, entry] of [...entries(WARM_UP + ROUNDS, 4)].entries()) {
    for (const row of rows) {
      row.small.push((await row.work(small, round, entry)).ms);
      row.large.push((await row.work(large, round, entry)).ms);
    }
  }
  printTable('Ten times the entries, in ms: median (95th percentile)', [
    ['Work', '100,000', '1,000,000', 'Ratio'],
    ...rows.map(({ name, ...samples }) => {
      const [few, many] = [samples.small.slice(WARM_UP), samples.large.slice(WARM_UP)];
      return [name, spread(few), spread(many), figure(median(many) / median(few))];
    }),
  ]);

  await largeImport(small);
  await exportMemory(large);
}

async function largeImport(outlay: OutlayTracker): Promise<void> {
  const table = [
    ['Rows', 'Import, ms', 'A read meanwhile, ms: median (95th)', 'Slowest read', 'Slowest save'],
  ];
  for (const size of [5000, 50_000]) {
    await outlay.addAccount(`rows-${size}`);
    const progress = { isDone: false };
    const meanwhile = async (work: (entry: Entry) => Promise<Timed<unknown>>) => {
      const samples: number[] = [];
      for (const entry of entries(10_000, 5)) {
        if (progress.isDone) break;
        samples.push((await work(entry)).ms);
        await new Promise((resume) => setTimeout(resume, 100));
      }
      return samples;
    };
    const importing = outlay
      .import(`rows-${size}`, [...entries(size, size)])
      .finally(() => (progress.isDone = true));
    const [{ ms }, reads, saves] = await Promise.all([
      importing,
      meanwhile(() => outlay.page(0)),
      meanwhile((entry) => outlay.save(entry)),
    ]);
    table.push([
      figure(size),
      figure(ms),
      spread(reads),
      figure(Math.max(...reads)),
      figure(Math.max(...saves)),
    ]);
  }
  printTable('A large import, with other requests every 100 ms', table);
}

async function exportMemory(outlay: OutlayTracker): Promise<void> {
  const resident = () =>
    Number(execFileSync('ps', ['-o', 'rss=', '-p', String(outlay.installation.pid)])) / 1024;
  const table = [
    ['State', 'Seconds', 'File, MB', 'Most resident memory, MB'],
    ['after the reads above', '', '', figure(resident())],
  ];
  for (const format of ['csv', 'json']) {
    let most = resident();
    const watch = setInterval(() => (most = Math.max(most, resident())), 200);
    const { ms, answer: bytes } = await timed(async () => {
      const response = await outlay.send(`/exports/${format}`);
      if (response.statusCode !== 200) throw new Error(`The ${format} export failed.`);
      let size = 0;
      for await (const chunk of response) size += chunk instanceof Buffer ? chunk.length : 0;
      return size;
    }).finally(() => clearInterval(watch));
    table.push([
      `exporting ${format.toUpperCase()}`,
      figure(ms / 1000),
      figure(bytes / 2 ** 20),
      figure(most),
    ]);
  }
  printTable('The Node process at 1,000,000 entries', table);
}
