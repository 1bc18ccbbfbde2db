import { dice, entries } from '../entries';
import { figure, printTable, spread } from '../timing';
import type { Ledgers } from '../ledgers/ledgers';
import type { OutlayTracker } from '../trackers/outlay';
import { SIZE } from './compare';

const CLIENTS = 50;

export async function manyClients(ledgers: Ledgers): Promise<void> {
  const outlay = await ledgers.of(SIZE);
  await runClients(outlay, 5);
  const seconds = 15;
  const { latencies, errors } = await runClients(outlay, seconds);
  printTable(
    `${CLIENTS} clients for ${seconds} s: of ten requests, one is a save, and the rest are pages of 50 and balances, half each`,
    [
      ['Requests a second', 'Errors', 'ms: median (95th percentile)'],
      [figure(latencies.length / seconds), String(errors), spread(latencies)],
    ],
  );
}

export async function runClients(outlay: OutlayTracker, seconds: number) {
  const roll = dice(6);
  const toSave = [...entries(5000, 7)];
  const latencies: number[] = [];
  let errors = 0;
  const next = () => {
    const entry = toSave[roll(toSave.length)];
    if (entry && roll(10) === 0) return outlay.save(entry);
    return roll(2) === 0 ? outlay.ask('page', { n: roll(5) }) : outlay.ask('balances');
  };
  const end = performance.now() + seconds * 1000;
  const client = async () => {
    while (performance.now() < end)
      await next().then(
        ({ ms }) => latencies.push(ms),
        () => errors++,
      );
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return { latencies, errors };
}
