import { figureIn } from '../cells/figures';
import { conceptsIn } from '../vocabulary/headings';
import { looksLikeTransaction, type Table } from './find-tables';
import { cellOf, sampleOf } from './grid';

/** Merged cells leave a heading over an empty column, beside a filled one that has none. */
export function realigned(table: Table): Table {
  const rows = sampleOf(table.rows).filter(looksLikeTransaction);
  const isFilled = (index: number) => rows.some((row) => cellOf(row, index) !== '');
  const headings = [...table.headings];
  for (const [index, heading] of table.headings.entries()) {
    if (heading === '' || isFilled(index)) continue;
    const concepts = conceptsIn(heading);
    const isMoney = (['amount', 'out', 'in', 'balance'] as const).some((each) =>
      concepts.has(each),
    );
    const fits = (at: number) =>
      !isMoney || rows.every((row) => cellOf(row, at) === '' || figureIn(cellOf(row, at)));
    const home = [index - 1, index + 1].find((at) => !headings[at] && isFilled(at) && fits(at));
    if (home !== undefined) [headings[home], headings[index]] = [heading, ''];
  }
  return { ...table, headings };
}
