import { calendarDate, currency, decimal, instant, Money } from '@outlay/domain';
import type { CalendarDate, Decimal } from '@outlay/domain';

declare const scalar: unique symbol;

/**
 * A scalar as it arrives. Code generation gives each its own type, so one cannot reach the
 * domain except through its adapter. Going out needs none: domain values are already text.
 */
export type Wire<Name> = string & { readonly [scalar]: Name };

export function toDecimal(wire: Wire<'Decimal'>): Decimal {
  return decimal(wire);
}

export function toDate(wire: Wire<'Date'>): CalendarDate {
  return calendarDate(wire);
}

export function toInstant(wire: Wire<'DateTime'>): Date {
  return instant(wire);
}

export function toMoney(wire: Wire<'Decimal'>, code: string): Money {
  return Money.of(toDecimal(wire), currency(code));
}
