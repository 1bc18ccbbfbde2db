import { LivedInLedger } from '../ledgers/lived-in';
import type { Ledgers } from '../ledgers/ledgers';
import { screenRequests, type Reads } from '../screen-reads';
import { figure, median, printTable, spread, timed } from '../timing';
import { SIZE } from './compare';

const ROUNDS = 20;
const WARM_UP = 10;

export function tenfold(ledgers: Ledgers): Promise<void> {
  return compareSizes(ledgers, SIZE, SIZE * 10);
}

export function hundredfold(ledgers: Ledgers): Promise<void> {
  return compareSizes(ledgers, SIZE, SIZE * 100);
}

async function compareSizes(ledgers: Ledgers, ...sizes: [number, number]): Promise<void> {
  const samples = new Map<string, number[][]>();
  const sides: Reads[] = [];
  for (const size of sizes) sides.push(await screenRequests(await ledgers.of(size, LivedInLedger)));
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const [side, reads] of sides.entries()) {
      for (const [name, read] of Object.entries(reads)) {
        const { ms } = await timed(read);
        if (!samples.has(name)) samples.set(name, [[], []]);
        if (round >= WARM_UP) samples.get(name)?.[side]?.push(ms);
      }
    }
  }
  printTable('What the screens ask, in ms: median (95th percentile)', [
    ['Work', ...sizes.map((size) => size.toLocaleString('en')), 'Ratio'],
    ...[...samples].map(([name, [few = [], many = []]]) => [
      name,
      spread(few),
      spread(many),
      figure(median(many) / median(few)),
    ]),
  ]);
}
