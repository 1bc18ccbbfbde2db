import type { Question, Sign } from '@outlay/domain';
import { decimalFrom } from '../cells/figures';
import { excerpt } from '../findings';
import { wordsOf } from '../vocabulary/phrases';
import { CARD_REPAYMENT, USUALLY_IN, USUALLY_OUT } from '../vocabulary/row-words';
import { sampleOf } from './grid';
import { agreementOf, mostlyAgrees, type Step } from '../balances/running-balance';

export interface Written extends Step {
  readonly amount: bigint;
  readonly remarks: string;
  /** What a column such as `Type`, or else `Category`, calls it. */
  readonly kind: string;
}

/** What the text around a table says: that it is a card's bill, only the word card, or nothing. */
export type CardEvidence = 'bill' | 'mention' | 'none';

/** How a column of signed amounts writes money out. Accounts write it negative; cards may not. */
export function signOfMoneyOut(
  rows: readonly Written[],
  card: CardEvidence,
): { sign: Sign; question?: Question } {
  const mentionsCard = card !== 'none';
  const positives = rows.filter(({ amount }) => amount > 0n);
  const negatives = rows.filter(({ amount }) => amount < 0n);
  const [plus, minus] = [wordsIn(positives), wordsIn(negatives)];
  const forUsual = plus.repayments + plus.incomes + minus.purchases;
  const forInverse = minus.repayments + minus.incomes + plus.purchases;
  const [example] = positives;
  if (!example) return { sign: minus.repayments === rows.length ? 'POSITIVE' : 'NEGATIVE' };
  if (
    card === 'bill' &&
    (forInverse > forUsual || (forInverse === forUsual && positives.length >= negatives.length))
  )
    return { sign: 'POSITIVE' };
  if (minus.repayments > 0 && forInverse > forUsual && plus.repayments === 0) {
    if (positives.length >= negatives.length || plus.purchases > 0) return { sign: 'POSITIVE' };
  }
  if (negatives.length >= positives.length) {
    if (forUsual > 0 || minus.incomes === 0 || plus.purchases === 0) return { sign: 'NEGATIVE' };
  } else {
    const balance = agreementOf(sampleOf(rows));
    const hasBalance = rows.some((row) => row.balance !== undefined);
    if (mostlyAgrees(balance) && balance.isInverse)
      return { sign: forUsual > forInverse ? 'NEGATIVE' : 'POSITIVE' };
    const areMinusesIncome =
      minus.incomes > 0 && minus.incomes === negatives.length && forUsual === 0;
    if (areMinusesIncome || (mentionsCard && forInverse > forUsual)) return { sign: 'POSITIVE' };
    const isLopsided = positives.length > negatives.length * 2;
    // Salary in a column with no minus at all does not show that the other rows are income too.
    const isVouchedFor =
      negatives.length > 0
        ? forUsual > forInverse
        : forInverse === 0 && forUsual * 2 >= positives.length;
    if (isVouchedFor) return { sign: 'NEGATIVE' };
    if (
      !mentionsCard &&
      hasBalance &&
      (mostlyAgrees(balance) ? minus.incomes === 0 || forInverse <= forUsual : forInverse === 0)
    )
      return { sign: 'NEGATIVE' };
    if (!mentionsCard && !isLopsided && forInverse <= forUsual) return { sign: 'NEGATIVE' };
  }
  const row = `“${excerpt(example.remarks, 40)}”, ${decimalFrom(example.amount)}`;
  return {
    sign: 'POSITIVE',
    question: {
      text: `Are the positive amounts money out or money in? One is ${row}.`,
      choices: [
        { label: 'Money out, as on a card statement', answers: { moneyOut: 'POSITIVE' } },
        { label: 'Money in', answers: { moneyOut: 'NEGATIVE' } },
      ],
    },
  };
}

function wordsIn(rows: readonly Written[]) {
  const texts = sampleOf(rows).map(({ remarks, kind }) => [wordsOf(remarks), wordsOf(kind)]);
  const having = (pattern: RegExp, but?: RegExp) =>
    texts.filter((both) => both.some((words) => pattern.test(words) && !but?.test(words))).length;
  return {
    repayments: having(CARD_REPAYMENT),
    incomes: having(USUALLY_IN),
    purchases: having(USUALLY_OUT, USUALLY_IN),
  };
}
