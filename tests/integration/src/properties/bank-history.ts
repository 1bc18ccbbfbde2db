import {
  addDays,
  calendarDate,
  found,
  fromUnits,
  type CalendarDate,
  type NamedFile,
} from '@outlay/domain';
import { anOfxStatement, aStatement } from '@outlay/fakes';
import type { Dice } from './random-writes';

export const FIRST_DAY = calendarDate('2026-01-05');
export const DAYS = 60;
/** Each statement starts this long before the last one ends, which is longer than any row is late. */
const OVERLAP = 6;
const TO_SAVINGS = 'Transfer to savings';
const SHOPS = ['Bakery', 'Pharmacy', 'Hardware', 'Cinema', 'Florist', 'Bookshop', 'Garage'];

/** What truly happened. Days count from `FIRST_DAY`, and money is in cents. */
export interface TruePayment {
  readonly id: number;
  readonly payee: string;
  readonly cents: number;
  readonly booked: number;
  /** Later than `booked` for a row that the bank slips in late. */
  readonly shown: number;
  readonly pending?: { readonly since: number; readonly cents: number };
}

export interface History {
  readonly opening: number;
  readonly payments: readonly TruePayment[];
}

export const dayOf = (day: number): CalendarDate => addDays(FIRST_DAY, day);
export const written = (cents: number) => fromUnits(BigInt(cents), 2);

export function trueHistory(roll: Dice): History {
  const payments: TruePayment[] = [];
  const add = (payee: string, cents: number, booked: number, more: Partial<TruePayment> = {}) =>
    payments.push({ id: payments.length + 1, payee, cents, booked, shown: booked, ...more });
  for (let day = 0; day < DAYS; day++) {
    const isEnding = day > DAYS - OVERLAP;
    const shop = found(SHOPS[roll(SHOPS.length)], 'shop');
    if (day % 7 === 3) add('Gym', -2500 - roll(2), day);
    if (day % 7 === 1 && !isEnding) add(TO_SAVINGS, -10_000 - 100 * day, day);
    if (day % 30 === 0) add('Salary', 250_000, day);
    if (roll(2) === 0) add(shop, -100 - roll(9000), day);
    for (let ticket = roll(5) - 2; ticket > 0; ticket--) add('Bus', -280, day);
    if (roll(9) === 0 && day > 0 && !isEnding)
      add('Charge', -100 - roll(900), day, { shown: day + 1 + roll(4) });
    if (roll(4) === 0 && day > 3) {
      const bill = -1000 - roll(4000);
      const tip = roll(2) * Math.round(bill / 6);
      add(roll(2) ? 'Bistro' : 'Taxi', bill + tip, day, {
        pending: { since: day - 1 - roll(3), cents: bill },
      });
    }
  }
  return { opening: roll(500_000) - 100_000, payments };
}

/** The account in which another's transfers arrive, three days after they left. */
export function savingsOf({ payments }: History): History {
  const sent = payments.filter(({ payee }) => payee === TO_SAVINGS);
  return {
    opening: 800_000,
    payments: sent.map(({ id, cents, booked }) => ({
      id,
      payee: 'Deposit',
      cents: -cents,
      booked: booked + 3,
      shown: booked + 3,
    })),
  };
}

/** Overlapping statements in several formats, each as the bank would give it on its last day. */
export function statementsOf(history: History, roll: Dice, leftOut?: TruePayment): NamedFile[] {
  const files: NamedFile[] = [];
  for (let from = 0, to = 0; to < DAYS - 1; from = to - OVERLAP) {
    to = Math.min(DAYS - 1, from + OVERLAP + 6 + roll(12));
    const visible = history.payments.filter(({ shown }) => shown <= to);
    const heldAfter = (isBefore: (payment: TruePayment) => boolean) =>
      visible.filter(isBefore).reduce((sum, { cents }) => sum + cents, history.opening);
    const view = {
      from,
      to,
      opening: heldAfter(({ booked }) => booked < from),
      closing: heldAfter(() => true),
      rows: visible
        .filter((payment) => payment.booked >= from && payment !== leftOut)
        .map((payment) => ({ ...payment, balance: heldAfter(({ id }) => id <= payment.id) })),
      pending: history.payments.filter(
        ({ pending, booked }) => pending && pending.since <= to && booked > to,
      ),
    };
    // Only an opening balance can show that a row is missing from the first file.
    const formats = leftOut && from === 0 ? [mt940] : [csv, ofx, mt940];
    files.push(found(formats[roll(formats.length)], 'format')(view));
  }
  return files;
}

interface View {
  readonly from: number;
  readonly to: number;
  readonly opening: number;
  readonly closing: number;
  readonly rows: readonly (TruePayment & { readonly balance: number })[];
  readonly pending: readonly TruePayment[];
}

function csv({ rows, pending }: View): NamedFile {
  return aStatement(
    [
      ...rows.map(
        ({ booked, payee, cents, balance }) =>
          `${dayOf(booked)},${payee.toUpperCase()} 0042 TOWN,${written(cents)},${written(balance)},Posted`,
      ),
      ...pending.map(
        ({ payee, pending: held }) =>
          `${dayOf(held?.since ?? 0)},${payee.toUpperCase()},${written(held?.cents ?? 0)},,Pending`,
      ),
    ],
    'Date,Description,Amount,Balance,Status',
  );
}

function ofx({ rows, to, closing }: View): NamedFile {
  return anOfxStatement(
    rows.map(
      ({ booked, payee, cents, id }) => `${dayOf(booked)},POS ${payee},${written(cents)},${id}`,
    ),
    `${dayOf(to)},${written(closing)}`,
  );
}

function mt940({ rows, from, to, opening, closing }: View): NamedFile {
  const date = (day: number) => dayOf(day).slice(2).replaceAll('-', '');
  const mark = (cents: number) => (cents < 0 ? 'D' : 'C');
  const size = (cents: number) => written(Math.abs(cents)).replace('.', ',');
  return aStatement(
    [
      ':25:1001',
      `:60F:${mark(opening)}${date(from - 1)}EUR${size(opening)}`,
      ...rows.flatMap(({ booked, cents, payee }) => [
        `:61:${date(booked)}${mark(cents)}${size(cents)}NMSCNONREF`,
        `:86:${payee} Town`,
      ]),
      `:62F:${mark(closing)}${date(to)}EUR${size(closing)}`,
    ],
    ':20:STATEMENT',
  );
}
