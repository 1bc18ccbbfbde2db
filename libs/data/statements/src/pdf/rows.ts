import { setImmediate } from 'node:timers/promises';
import { kindOf } from '../balances/stated-figures';
import type { Direction } from '../cells/figures';
import { directionOfTitle } from '../vocabulary/directions';
import { columnsOf, type PdfColumn } from './cells';
import { grouped, NEXT_ROW, parse, type Parsed } from './line-groups';
import { gapBetween, textIn, type Line } from './lines';
import { overlap, type Piece } from './pieces';
import type { Section } from './sections';

/** An amount, with what the lines around it say. */
export interface PdfRow {
  readonly lines: readonly Line[];
  readonly columns: readonly PdfColumn[];
  readonly cells: readonly string[];
  /**
   * Many banks date only the first row of a day, so a row with no date is of the `sameDay`, unless
   * it reads like a `total`. An `innerTotal` has a balance or rows right below it, and may be a shop of that name.
   */
  readonly kind: 'dated' | 'sameDay' | 'total' | 'innerTotal';
  /** What the title over its part of the table says. */
  readonly direction?: Direction;
}

export async function rowsOf(sections: readonly Section[]): Promise<PdfRow[]> {
  const rows: PdfRow[] = [];
  let date: string | undefined;
  let direction: Direction | undefined;
  for (const section of sections) {
    await setImmediate();
    const columns = columnsOf(section);
    const parsed = section.lines.map((line) => parse(line, columns));
    const groups = grouped(parsed);
    const inRows = new Set([...groups.values()].flat());
    const lastDated = parsed.findLastIndex((each) => each.date && inRows.has(each));
    // The head of a page may have a date too, but seldom one written as the rows' are.
    const dates = parsed.flatMap((each) =>
      each.date && each.line.pieces.length > 1 ? each.date : [],
    );
    const shapes = new Set(
      dates.length > 0 ? dates.map(shapeOf) : parsed.map((each) => shapeOf(each.date ?? '')),
    );
    if (section.title) direction = directionOfTitle(textIn(section.title)) ?? direction;
    // Whether an amount with no date would still be in the table, and not in a summary below it.
    let isInTable = true;
    for (const [index, each] of parsed.entries()) {
      const isNewPage = parsed[index - 1]?.line.page !== each.line.page;
      const isFar = gapBetween(parsed[index - 1]?.line, each.line) > NEXT_ROW;
      if (index > 0 && isFar && !(isNewPage && index < lastDated)) isInTable = false;
      if (!inRows.has(each)) {
        if (each.line.pieces.length === 1)
          direction = directionOfTitle(textIn(each.line)) ?? direction;
        // A date may stand alone over its day's rows, or beside the balance that opens it.
        const isOpening = each.line.pieces.some(({ text }) => kindOf(text));
        const isLikeOthers = each.date && shapes.has(shapeOf(each.date));
        if (isLikeOthers && (each.role === 'words' || isOpening))
          [date, isInTable] = [each.date, true];
      }
      const group = groups.get(each);
      if (!group) continue;
      const own = each.date ?? group.slice(0, group.indexOf(each)).find((line) => line.date)?.date;
      const cells = joined(group, each, columns, own ?? date);
      const row = { lines: group.map(({ line }) => line), columns, cells, direction };
      if (!columns.some(({ holds }, at) => holds === 'text' && cells[at])) continue;
      const scrap = scrapOfDate(group, columns);
      if (own) {
        [date, isInTable] = [own, true];
        rows.push({ ...row, kind: 'dated' });
      } else if (scrap !== undefined && !kindOf(scrap)) {
        if (isInTable)
          rows.push({ ...row, cells: joined(group, each, columns, scrap), kind: 'dated' });
      } else if (cells.some(kindOf)) {
        const hasBalance = columns.some(({ isBalance }, at) => isBalance && cells[at]);
        const isInner: boolean =
          isInTable && (hasBalance || (index < lastDated && parsed[index + 1]?.role !== 'other'));
        rows.push({ ...row, kind: isInner ? 'innerTotal' : 'total' });
        isInTable = isInner;
      } else if (isInTable && date) {
        rows.push({ ...row, kind: 'sameDay' });
      }
    }
  }
  return rows;
}

function joined(
  group: readonly Parsed[],
  main: Parsed,
  columns: readonly PdfColumn[],
  date = '',
): string[] {
  return columns.map(({ holds }, index) => {
    const cells = group.map((each) => each.cells[index] ?? '').filter(Boolean);
    if (holds === 'text') return cells.join(' ');
    const own = main.cells[index] ?? '';
    const above = group.slice(0, group.indexOf(main)).find((each) => each.cells[index])?.cells[
      index
    ];
    return own || (holds === 'date' ? (above ?? date) : (cells[0] ?? ''));
  });
}

function shapeOf(date: string): string {
  return date.replace(/\d+/g, '9').replace(/\p{L}+/gu, 'a');
}

/** Something stands where the date should. Such a row is reported, and takes no other row's date. */
function scrapOfDate(group: readonly Parsed[], columns: readonly PdfColumn[]): string | undefined {
  const column = columns.find(({ holds }) => holds === 'date');
  const pieces = group.flatMap(({ line }) => line.pieces);
  const isScrap = ({ text }: Piece) =>
    (text.length < 9 && !text.includes(':')) || /^\d\d?[-./]\d/.test(text);
  return pieces.find((piece) => column && isScrap(piece) && overlap(piece, column) > 0)?.text;
}
