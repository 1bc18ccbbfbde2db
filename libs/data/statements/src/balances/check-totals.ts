import type { DecimalMark } from '@outlay/domain';
import type { Findings } from '../findings';
import { accountKey } from './end-of-day';
import type { StatedFigure } from './stated-figures';
import { proofOf } from './stated-totals';

interface Context {
  readonly stated: readonly StatedFigure[];
  readonly mark: DecimalMark;
  /** A card's bill may date its rows by the purchase, before the period that it closes. */
  readonly hasBookingDates: boolean;
}

/** Checks a table's rows against its opening and closing balances or its totals. */
export function checkTotals({ stated, mark, hasBookingDates }: Context, findings: Findings): void {
  const rows = findings.transactions;
  const [first] = rows;
  if (!first || new Set(rows.map(accountKey)).size > 1) return;
  const proof = proofOf(rows, stated, mark);
  if (!proof) return;
  findings.check(proof.addsUp);
  if (proof.difference !== undefined)
    findings.warn(`The rows do not add up to the file’s own figures: ${proof.difference}`);
  if (!proof.balances || (proof.balances.isDebt && !hasBookingDates)) return;
  const dates = rows.flatMap(({ date, isPending }) => (isPending ? [] : date)).sort();
  const { account, currency } = first;
  const [from = first.date, to = first.date] = [dates[0], dates.at(-1)];
  findings.state({
    account,
    currency,
    date: from,
    amount: proof.balances.opening,
    rowsBefore: 0,
    isOpening: true,
  });
  findings.state({
    account,
    currency,
    date: to,
    amount: proof.balances.closing,
    isProvisional: true,
  });
}
