import { digitsOf, utcMidnight, type CalendarDate, type Decimal, type Money } from '@outlay/domain';
import { typedAmount, type Marks } from './typed-amount';

const DATE_STYLES = {
  full: { dateStyle: 'medium' },
  day: { day: 'numeric', month: 'short' },
  month: { month: 'long', year: 'numeric' },
  shortMonth: { month: 'short', year: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

// Making a formatter costs far more than using one, and each reload makes a new Format.
const numbers = new Map<string, Intl.NumberFormat>();
const dates = new Map<string, Intl.DateTimeFormat>();

/** Writes and reads figures and dates as one member does. */
export class Format {
  private readonly marks: Marks;

  constructor(
    /** Undefined follows the browser. */
    readonly locale: string | undefined,
    private readonly timeZone: string,
  ) {
    const parts = this.number({ numberingSystem: 'latn' }).formatToParts(1234567.5);
    const mark = (type: string) => parts.find((part) => part.type === type)?.value ?? '';
    this.marks = { group: mark('group'), decimal: mark('decimal') === ',' ? ',' : '.' };
  }

  money(money: Money, { signed = false } = {}): string {
    const digits = digitsOf(money.currency);
    const exact: string = money.toDecimal();
    const formatter = this.number({
      style: 'currency',
      currency: money.currency,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
      signDisplay: signed ? 'exceptZero' : 'auto',
    });
    // Given text, Intl keeps every digit. Given a number, it would have lost some already.
    return isNumeric(exact) ? formatter.format(exact).replace('-', '−') : money.toString();
  }

  count(count: number): string {
    return this.number({}).format(count);
  }

  /** For the scale of a chart, where `12K` is exact enough. */
  roughly(size: number): string {
    return this.number({ notation: 'compact', maximumFractionDigits: 1 }).format(size);
  }

  percent(fraction: number): string {
    return this.number({ style: 'percent' }).format(fraction);
  }

  /** In UTC, the zone in which `utcMidnight` is that day, wherever the browser is. */
  date(date: CalendarDate, style: keyof typeof DATE_STYLES = 'full'): string {
    return this.dateTime({ ...DATE_STYLES[style], timeZone: 'UTC' }).format(utcMidnight(date));
  }

  instant(instant: Date): string {
    const { timeZone } = this;
    return this.dateTime({ dateStyle: 'medium', timeStyle: 'short', timeZone }).format(instant);
  }

  /** What a field holds for this number. `parse` reads it back. */
  editable(number: Decimal): string {
    return number.replace('.', this.marks.decimal);
  }

  parse(text: string, field: string): Decimal {
    return typedAmount(text, this.marks, field);
  }

  parseOptional(text: string, field: string): Decimal | undefined {
    return text.trim() === '' ? undefined : this.parse(text, field);
  }

  private number(options: Intl.NumberFormatOptions): Intl.NumberFormat {
    return kept(numbers, [this.locale, options], () => new Intl.NumberFormat(this.locale, options));
  }

  private dateTime(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return kept(dates, [this.locale, options], () => new Intl.DateTimeFormat(this.locale, options));
  }
}

function kept<T>(made: Map<string, T>, settings: object, make: () => T): T {
  const key = JSON.stringify(settings);
  const formatter = made.get(key) ?? make();
  made.set(key, formatter);
  return formatter;
}

function isNumeric(text: string): text is `${number}` {
  return !Number.isNaN(Number(text));
}
