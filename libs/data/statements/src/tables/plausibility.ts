import type { Question } from '@outlay/domain';
import type { Layout } from './layout';
import {
  amountsOf,
  areAllNearOne,
  choiceOf,
  coverage,
  looksLikeRates,
  sidesOf,
  type Money,
} from './money';

const MOST_CHOICES = 6;

/** Where no balance proves the choice of amounts, it has to be plausible, or is put to the user. */
export function amountQuestion(layout: Layout): Question | undefined {
  const doubt = layout.isSettled ? undefined : doubtOf(layout);
  if (doubt === undefined) return undefined;
  const choices = [layout, ...layout.rivals].slice(0, MOST_CHOICES).map(choiceOf);
  return { text: `Which column holds the amount? ${doubt}`, choices };
}

function doubtOf(layout: Layout): string | undefined {
  const amounts = amountsOf(layout);
  const name = sidesOf(layout)
    .map(({ label }) => `“${label}”`)
    .join(' and ');
  const rivals = layout.rivals.filter((rival) =>
    sidesOf(rival).every((side) => !side.says('fee', 'foreign')),
  );
  if (!amounts.some(Boolean) && (amounts.length > 1 || rivals.length > 0))
    return `Every amount in ${name} is zero.`;
  if (sidesOf(layout).some(looksLikeRates))
    return `The figures in ${name} have more decimals than money has.`;
  if (amounts.length > 2 && areAllNearOne(amounts) && rivals.some((rival) => coverage(rival) > 0.8))
    return `Every figure in ${name} is near 1, as an exchange rate is.`;
  if (
    sidesOf(layout).some(
      (side) => side.says('fee', 'foreign') && !side.says('billed', 'amount', 'out', 'in'),
    )
  )
    return `Only ${name} has figures.`;
  if (layout.isTied) return 'More than one could.';
  const unused = rivals.find((rival) => fillsGaps(rival, amounts));
  if (unused) return `Some rows have a figure only outside ${name}.`;
  return undefined;
}

function fillsGaps(rival: Money, amounts: readonly (bigint | undefined)[]): boolean {
  const others = amountsOf(rival);
  const gaps = amounts.flatMap((amount, row) => (amount ? [] : [others[row]]));
  const isMoney = sidesOf(rival).every(({ filled }) =>
    filled.some((cell) => /[.,]\d\d\b/.test(cell)),
  );
  return isMoney && gaps.filter(Boolean).length * 2 > others.filter(Boolean).length;
}
