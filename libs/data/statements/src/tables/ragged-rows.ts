import { dateIn } from '../cells/dates';
import { figureIn } from '../cells/figures';
import { looksLikeTransaction, type Table } from './find-tables';
import { commonest, sampleOf, type Row } from './grid';

type Shape = 'date' | 'figure' | 'text' | undefined;

/** A row that has more cells than the others, and no one way to put it right. */
export interface MendedTable extends Table {
  readonly tooWide: readonly Row[];
}

/** Rejoins cells that a separator split because the bank did not quote them. */
export function mended(table: Table): MendedTable {
  const { separator, headings } = table;
  if (separator === undefined) return { ...table, tooWide: [] };
  const dated = sampleOf(table.rows).filter(looksLikeTransaction);
  const widths = dated.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const isAlwaysSplit =
    separator === ',' &&
    headings.length > 0 &&
    dated.every((row) => withFiguresJoined(row.cells, headings.length).length <= headings.length);
  const width =
    isAlwaysSplit || widths.includes(headings.length)
      ? headings.length
      : Math.max(commonest(widths) ?? Infinity, headings.length);
  const regular = dated.filter(({ cells }) => cells.length <= width);
  const shapes = Array.from({ length: Math.min(width, widths.at(-1) ?? 0) }, (_, index) =>
    commonest(regular.flatMap(({ cells }) => shapeOf(cells[index] ?? '') ?? [])),
  );
  const tooWide: Row[] = [];
  const rows = table.rows.flatMap((row) => {
    if (row.cells.length <= width || !looksLikeTransaction(row)) return row;
    const cells = repairs(row.cells, width, separator).find((each) => fits(each, shapes, width));
    if (cells) return { ...row, cells };
    tooWide.push(row);
    return [];
  });
  return { ...table, rows, tooWide };
}

function shapeOf(cell: string): Shape {
  if (cell === '') return undefined;
  return dateIn(cell) ? 'date' : figureIn(cell) ? 'figure' : 'text';
}

/** A figure past the last column may be the real amount, pushed along by a split. */
function fits(cells: readonly string[], shapes: readonly Shape[], width: number): boolean {
  return cells.every((cell, index) => {
    const [is, should] = [shapeOf(cell), shapes[index]];
    if (index >= width) return is !== 'figure';
    return is === undefined || should === undefined || should === 'text' || is === should;
  });
}

function repairs(
  cells: readonly string[],
  width: number,
  separator: string,
): (readonly string[])[] {
  const extra = cells.length - width;
  const textsJoined = cells.slice(0, width).flatMap((_, index) => {
    const pieces = cells.slice(index, index + extra + 1);
    const isText = shapeOf(pieces[0] ?? '') === 'text' && shapeOf(pieces.at(-1) ?? '') === 'text';
    return isText ? [cells.toSpliced(index, extra + 1, pieces.join(`${separator} `))] : [];
  });
  const figuresJoined = separator === ',' ? withFiguresJoined(cells, width) : cells;
  const isPadded = cells.slice(width).every((cell) => cell === '');
  const [before, after] = isPadded ? [[cells], []] : [[], [cells]];
  return [
    ...(figuresJoined.length === width ? [figuresJoined] : []),
    ...before,
    ...textsJoined.reverse(),
    ...after,
  ];
}

function withFiguresJoined(cells: readonly string[], width: number): readonly string[] {
  const at = cells.findIndex(
    (cell, index) =>
      /^\D{0,4}\d[\d.,]*$/.test(cell) &&
      /^(\d\d?|\d{3}(\.\d+)?)$/.test(cells[index + 1] ?? '') &&
      !dateIn(cell) &&
      figureIn(`${cell},${cells[index + 1] ?? ''}`),
  );
  if (cells.length <= width || at < 0) return cells;
  return withFiguresJoined(
    cells.toSpliced(at, 2, `${cells[at] ?? ''},${cells[at + 1] ?? ''}`),
    width,
  );
}
