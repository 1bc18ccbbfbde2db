import { decimalFrom, sizeOf, ungroupedUnits } from '../cells/figures';
import { directionsOf } from '../vocabulary/directions';
import { conceptsIn } from '../vocabulary/headings';
import type { Concept } from '../vocabulary/language';
import { SOURCE, TARGET } from '../vocabulary/parties';
import { wordsOf } from '../vocabulary/phrases';
import type { Table } from './find-tables';
import { cellOf, type Row } from './grid';

/**
 * A wallet lists what left the source and what reached the target, and a direction says which of
 * them is ours. This adds that side as two columns. A row with no direction is a conversion
 * between two of our own currencies, and becomes two rows.
 */
export function withOwnSide(table: Table): Table {
  const { headings } = table;
  const [source, target] = [sideIn(headings, SOURCE), sideIn(headings, TARGET)];
  if (!source || !target) return table;
  const direction = headings.findIndex(
    (heading, index) =>
      conceptsIn(heading).has('type') && directionsOf(valuesIn(table, index)).size > 0,
  );
  if (direction < 0) return table;
  const directions = directionsOf(valuesIn(table, direction));
  const size = (row: Row, index: number) => sizeOf(ungroupedUnits(cellOf(row, index)) ?? 0n);
  const rows = table.rows.flatMap((row) => {
    const extended = (units: bigint, currency: number) => ({
      ...row,
      cells: [
        ...headings.map((_, index) => cellOf(row, index)),
        units ? decimalFrom(units) : '',
        cellOf(row, currency),
      ],
    });
    const sent = extended(-size(row, source.amount) - size(row, source.extraFee), source.currency);
    const received = extended(size(row, target.amount), target.currency);
    const way = directions.get(cellOf(row, direction));
    return way === undefined ? [sent, received] : way === 1 ? received : sent;
  });
  return {
    ...table,
    headings: [...headings, 'Settled amount', 'Settled currency'],
    rows,
    amountColumn: headings.length + 1,
  };
}

function sideIn(headings: readonly string[], side: RegExp) {
  const find = (concept: Concept, isFee: boolean) =>
    headings.findIndex((heading) => {
      const name = heading.replace(/\(.*/, '');
      const concepts = conceptsIn(name);
      return side.test(wordsOf(name)) && concepts.has(concept) && concepts.has('fee') === isFee;
    });
  const [amount, currency] = [find('amount', false), find('currency', false)];
  if (amount < 0 || currency < 0) return undefined;
  const isAfterFees = /after|net|excl/i.test(headings[amount] ?? '');
  return { amount, currency, extraFee: isAfterFees ? find('amount', true) : -1 };
}

function valuesIn({ rows }: Table, index: number): string[] {
  return [...new Set(rows.map((row) => cellOf(row, index)))].slice(0, 30);
}
