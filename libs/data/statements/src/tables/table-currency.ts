import type { Currency } from '@outlay/domain';
import { currencyIn, currencyNamed } from '../cells/currencies';
import { best } from './column';
import type { Entry } from './entries';
import { cellOf, textOf, type Row } from './grid';
import type { Layout } from './layout';

/** The currency of each entry's amount. A column of currencies may be about another amount. */
export function currencyReader(
  layout: Layout,
  titles: readonly Row[],
): (entry: Entry) => Currency | undefined {
  const money = layout.amount ?? layout.out ?? layout.in;
  const heading = currencyIn(money?.heading ?? '');
  const hasForeignAmounts = layout.columns.some(
    (column) => column !== money && column.says('foreign') && column.filled.length > 0,
  );
  const distance = (index: number) => Math.abs(index - (money?.index ?? 0) - 0.25);
  const column = best(
    layout.columns.filter(
      (each) =>
        (each.says('currency') || !each.isNamed) &&
        !each.says('foreign') &&
        each.filled.length * 2 > each.cells.length &&
        each.distinct.every((cell) => currencyNamed(cell)) &&
        (each.distinct.length === 1 ||
          each.says('billed') ||
          (!hasForeignAmounts && distance(each.index) < 3)),
    ),
    (each) => (each.says('billed') ? 100 : 0) - distance(each.index),
  );
  const title = currencyIn(titles.map(textOf).join('\n'));
  return (entry) =>
    (entry.amount ?? entry.out ?? entry.in)?.currency ??
    heading ??
    (column ? currencyNamed(cellOf(entry.row, column.index)) : title);
}
