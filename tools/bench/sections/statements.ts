import { aPdf, type PdfLine } from '@outlay/fakes';
import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { z } from 'zod';
import { dice } from '../entries';
import { printTable, spread, timed } from '../timing';

const PAGES = 50;
const ROWS_ON_A_PAGE = 59;
const RUNS = 5;

const report = z.object({
  addsUp: z.literal(true),
  transactions: z.array(z.unknown()).length(PAGES * ROWS_ON_A_PAGE),
});

export async function longPdf(): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'outlay-bench-'));
  try {
    const file = join(folder, 'statement.pdf');
    await writeFile(file, aPdf(statementLines()));
    const times = [];
    for (let run = 0; run < RUNS; run++) {
      const { ms, answer } = await timed(() =>
        promisify(execFile)(process.execPath, ['dist/outlay.js', 'inspect', file, '--json']),
      );
      report.parse(JSON.parse(answer.stdout));
      times.push(ms);
    }
    printTable('`outlay inspect` on a PDF, from the start of the process to its end', [
      ['Pages', 'Rows', 'ms: median (95th percentile)'],
      [String(PAGES), String(PAGES * ROWS_ON_A_PAGE), spread(times)],
    ]);
  } finally {
    await rm(folder, { recursive: true });
  }
}

function statementLines(): PdfLine[] {
  const roll = dice(8);
  const placed = (...cells: string[]): PdfLine =>
    cells.map((cell, index) => [[40, 110, 400, 490][index] ?? 0, cell]);
  let balance = 50_000_000;
  return Array.from({ length: PAGES * ROWS_ON_A_PAGE }).flatMap((_, row) => {
    const cents = -1 - roll(9000);
    balance += cents;
    const date = new Date(Date.UTC(2025, 0, 1 + row / 9)).toISOString().slice(0, 10);
    const line = placed(
      date,
      `Card payment to shop ${roll(500)}`,
      (cents / 100).toFixed(2),
      (balance / 100).toFixed(2),
    );
    return row % ROWS_ON_A_PAGE === 0
      ? [placed('Date', 'Description', 'Amount', 'Balance'), line]
      : [line];
  });
}
