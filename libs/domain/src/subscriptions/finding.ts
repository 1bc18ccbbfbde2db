import type { Payee } from '../payees';
import { dueBetween, yearlyAmount, type RecurringEntry } from '../recurring';
import { addDays, daysBetween, groupBy, median, type CalendarDate, type Money } from '../values';
import { nextDate, rhythmOf } from './rhythm';
import type { PastPayment, PaymentSeries, Subscription } from './subscriptions';

/** A price counts as new for this many payments. */
const RECENT_PAYMENTS = 3;
/** Payments picked out by their amount from a payee's others need to be this many. */
const FEWEST_PICKED = 4;

interface Surroundings {
  readonly schedules: readonly (RecurringEntry & { readonly payee: Payee | null })[];
  /** By account, the day up to which its entries are known. */
  readonly knownUntil: ReadonlyMap<string, CalendarDate>;
}

/** The regular payments among one payee's. It may have several, or one among its shopping. */
export function subscriptionsIn(series: PaymentSeries, around: Surroundings): Subscription[] {
  const { payments } = series;
  const among = (groups: Iterable<readonly PastPayment[]>, fewest: number) =>
    [...groups].flatMap((some) =>
      some.length >= fewest ? (subscriptionOf(series, some, around) ?? []) : [],
    );
  const partings = [
    () => among([payments], 2),
    // Twice a month is two monthly payments.
    () =>
      among(groupBy(payments, (each) => payments.indexOf(each) % 2).values(), FEWEST_PICKED).filter(
        ({ unit, every }, _, both) => both.length === 2 && unit === 'MONTH' && every === 1,
      ),
    () => among(byLikeAmount(payments), FEWEST_PICKED),
    () => among(groupBy(payments, ({ amount }) => amount.minor).values(), FEWEST_PICKED),
  ];
  return partings.reduce<Subscription[]>((found, part) => (found.length > 0 ? found : part()), []);
}

function subscriptionOf(
  { payee, isIncome, payments: all }: PaymentSeries,
  payments: readonly PastPayment[],
  { schedules, knownUntil }: Surroundings,
): Subscription | null {
  const [last, ...earlier] = payments;
  const found = last && rhythmOf(payments.map(({ date }) => date));
  if (!found) return null;
  const { rhythm, count } = found;
  const { acNumber, amount, categoryId } = last;
  const amounts = payments.slice(0, count).map((payment) => payment.amount);
  if (!isSteady(amounts, rhythm.unit !== 'WEEK')) return null;

  const next = nextDate(rhythm, [
    last.date,
    ...earlier.slice(0, count - 1).map(({ date }) => date),
  ]);
  // A charge is missing only if the statement that should hold it has been imported.
  const daysLate = daysBetween(next, knownUntil.get(acNumber) ?? last.date);
  const hasEnded = daysLate > Math.min(rhythm.days, 60) + rhythm.leeway;
  if (hasEnded) return null;

  const { every, unit } = rhythm;
  const isDueThen = (each: RecurringEntry) =>
    dueBetween(each, addDays(next, -rhythm.leeway - 1), addDays(next, rhythm.leeway)).length > 0;
  const schedule = schedules.find((each) => {
    if (each.id === last.recurringId) return true;
    if (each.isIncome !== isIncome) return false;
    // The day matters only to tell apart several subscriptions with one payee.
    if (each.payee?.id === payee.id)
      return isNear(each.amount, amount, 50n) && (payments === all || isDueThen(each));
    // A member's `Rent` is the bank's `ACME LETTINGS` if the account, amount and day agree.
    return each.acNumber === acNumber && each.amount.equals(amount) && isDueThen(each);
  });
  return {
    payee,
    acNumber,
    isIncome,
    categoryId,
    amount,
    currency: amount.currency,
    every,
    unit,
    yearly: yearlyAmount({ amount, every, unit }),
    previousAmount: priceBefore(amounts),
    lastDate: last.date,
    nextDate: next,
    isOverdue: daysLate > rhythm.leeway,
    recurringId: schedule?.id ?? null,
  };
}

/** Mostly one price, or a bill that goes up and down. A weekly shop is neither. */
function isSteady(amounts: readonly Money[], mayVary: boolean): boolean {
  const repeats = amounts.filter((amount, at) => amounts[at + 1]?.equals(amount)).length;
  if (repeats * 2 >= amounts.length - 1) return true;
  const middle = median(
    amounts.map(({ minor }) => minor),
    0n,
  );
  const isWithin = (percent: bigint) =>
    amounts.filter((amount) => isNear(amount, { minor: middle }, percent)).length >=
    amounts.length * 0.8;
  if (!mayVary) return amounts.length >= 6 && isWithin(8n);
  return isWithin(amounts.length >= 6 ? 55n : amounts.length >= 4 ? 25n : 10n);
}

/** Only for a fixed price that has just changed: a bill that always varies has no price. */
function priceBefore(newestFirst: readonly Money[]): Money | null {
  const at = newestFirst.findIndex((amount) => amount.minor !== newestFirst[0]?.minor);
  const before = newestFirst[at];
  if (!before || at > RECENT_PAYMENTS) return null;
  return (newestFirst[at + 1] ?? before).equals(before) ? before : null;
}

function byLikeAmount(payments: readonly PastPayment[]): Iterable<PastPayment[]> {
  const rising = payments.toSorted((a, b) => Number(a.amount.minor - b.amount.minor));
  const groupOf = new Map<PastPayment, PastPayment>();
  for (const [at, payment] of rising.entries()) {
    const below = rising[at - 1];
    const isLike = below && isNear(below.amount, payment.amount, 25n);
    groupOf.set(payment, (isLike && groupOf.get(below)) || payment);
  }
  return groupBy(payments, (payment) => groupOf.get(payment)).values();
}

function isNear(
  { minor: a }: Pick<Money, 'minor'>,
  { minor: b }: Pick<Money, 'minor'>,
  percent: bigint,
) {
  return (a < b ? b - a : a - b) * 100n <= (a < b ? b : a) * percent;
}
