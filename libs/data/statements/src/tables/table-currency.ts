import type { Currency } from '@outlay/domain';
import { agreementOf } from '../balances/running-balance';
import { currencyIn, currencyNamed } from '../cells/currencies';
import { best, type Column } from './column';
import type { Entry } from './entries';
import { cellOf, textOf, type Row } from './grid';
import type { Layout } from './layout';
import { amountsOf, sidesOf } from './money';

/** The currency of each entry's amount. A column of currencies may be about another amount. */
export function currencyReader(
  layout: Layout,
  titles: readonly Row[],
): (entry: Entry) => Currency | undefined {
  const money = layout.amount ?? layout.out ?? layout.in;
  const heading = currencyIn(money?.heading ?? '');
  const amounts = amountsOf(layout);
  // With one running balance through them all, the rows are in one currency.
  const isOneAccount =
    layout.balance &&
    agreementOf(layout.balance.values.map((balance, row) => ({ amount: amounts[row], balance })))
      .breaks.length === 0 &&
    layout.balance.filled.length > 2;
  const hasForeignAmounts = layout.columns.some(
    (column) => column !== money && column.says('foreign') && column.holdsFigures,
  );
  const isNearest = ({ index }: Column) =>
    layout.rivals
      .flatMap(sidesOf)
      .every(
        (other) => other.says('fee', 'amount') || Math.abs(other.index - index) > distance(index),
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
          (!hasForeignAmounts && !isOneAccount && isNearest(each))),
    ),
    (each) => (each.says('billed') ? 100 : 0) - distance(each.index),
  );
  const title = currencyIn(titles.slice(0, 60).map(textOf).join('\n'));
  return (entry) =>
    (entry.amount ?? entry.out ?? entry.in)?.currency ??
    heading ??
    (column ? currencyNamed(cellOf(entry.row, column.index)) : title);
}
