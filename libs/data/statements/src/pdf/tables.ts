import { unique } from '@outlay/domain';
import { figureIn } from '../cells/figures';
import type { Table } from '../tables/find-tables';
import { conceptsIn } from '../vocabulary/headings';
import type { PdfColumn } from './cells';
import type { Line } from './lines';
import { rowsOf, type PdfRow } from './rows';
import { sectionsOf } from './sections';

const MOST_LAYOUTS = 4;

/** The tables that the document may mean, the likeliest first. Its totals choose among them. */
export async function tablesIn(lines: readonly Line[]): Promise<Table[]> {
  const rows = await rowsOf(sectionsOf(lines));
  const layoutOf = ({ columns }: PdfRow) => keysOf(columns).join();
  const layouts = unique(rows.map(layoutOf));
  const without = (unwanted: (row: PdfRow) => boolean) =>
    rows.some(unwanted) ? rows.filter((row) => !unwanted(row)) : [];
  const dated = without(({ kind }) => kind === 'sameDay');
  const datesEveryRow = dated.length > rows.length * 0.9;
  const selections = [
    ...(datesEveryRow ? [dated, rows] : [rows, dated]),
    rows.some(({ kind }) => kind === 'innerTotal')
      ? rows.map((row): PdfRow => (row.kind === 'innerTotal' ? { ...row, kind: 'sameDay' } : row))
      : [],
    // A table of instalments or of rewards has headings of its own.
    ...layouts.slice(0, MOST_LAYOUTS).map((layout) => without((row) => layoutOf(row) === layout)),
  ].filter((some) => some.some(({ kind }) => kind === 'dated' || kind === 'sameDay'));
  return selections.flatMap((some) => {
    const plain = tableOf(some, lines);
    const directions = unique(
      some.flatMap(({ kind, direction }) => (kind === 'total' ? [] : [direction])),
    );
    if (directions.length !== 2 || directions.includes(undefined)) return plain;
    const hasSigns = plain.rows.some(({ cells }) =>
      cells.some((cell) => figureIn(cell)?.sign ?? figureIn(cell)?.marked),
    );
    const titled = withDirections(plain, some);
    return hasSigns ? [plain, titled] : [titled, plain];
  });
}

/** Sections with different headings become one table, in which like columns share a place. */
function tableOf(rows: readonly PdfRow[], lines: readonly Line[]): Table {
  const layouts = unique(rows.map(({ columns }) => columns)).sort((a, b) => b.length - a.length);
  const byKey = new Map<string, PdfColumn>();
  for (const columns of layouts) {
    const keys = keysOf(columns);
    columns.forEach(
      (column, index) => byKey.has(keys[index] ?? '') || byKey.set(keys[index] ?? '', column),
    );
  }
  const used = new Set(rows.flatMap((row) => row.lines));
  return {
    headings: [...byKey.values()].map(({ text }) => text),
    titles: lines
      .filter((line) => !used.has(line))
      .map(({ number, pieces }) => ({ line: number, cells: pieces.map(({ text }) => text) })),
    rows: rows.map(({ lines: [first], columns, cells, kind }) => {
      const keys = keysOf(columns);
      const date = cells.find((cell, index) => cell && columns[index]?.holds === 'date');
      const cellOf = ([key, { holds }]: [string, PdfColumn]) => {
        const cell = cells[keys.indexOf(key)] ?? '';
        if (holds !== 'date') return cell;
        // The table reader knows a total by its words and its lack of a date.
        return kind === 'total' || kind === 'innerTotal' ? '' : cell || (date ?? '');
      };
      return { line: first?.number ?? 0, cells: [...byKey].map(cellOf) };
    }),
  };
}

const knownKeys = new WeakMap<readonly PdfColumn[], string[]>();

function keysOf(columns: readonly PdfColumn[]): string[] {
  const known = knownKeys.get(columns);
  if (known) return known;
  const meanings = columns.map(
    ({ holds, text }) => `${holds} ${[...conceptsIn(text)].join(' ') || text}`,
  );
  const keys = meanings.map(
    (meaning, index) =>
      `${meaning} ${meanings.slice(0, index).filter((other) => other === meaning).length}`,
  );
  knownKeys.set(columns, keys);
  return keys;
}

function withDirections(table: Table, rows: readonly PdfRow[]): Table {
  return {
    ...table,
    headings: [...table.headings, 'Direction'],
    rows: table.rows.map(({ line, cells }, index) => ({
      line,
      cells: [...cells, rows[index]?.direction === 1 ? 'Credit' : 'Debit'],
    })),
  };
}
