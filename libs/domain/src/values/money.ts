import { badInput } from '../errors';
import { digitsOf, type Currency } from './currency';
import { fromUnits, toUnits, type Decimal } from './decimal';

/** One amount fits a 64-bit integer. Totals have no limit. */
const MINOR_UNIT_LIMIT = 10n ** 18n;

/** A whole number of a currency's minor units. No float ever touches it. */
export class Money {
  constructor(
    readonly minor: bigint,
    readonly currency: Currency,
  ) {}

  static zero(currency: Currency): Money {
    return new Money(0n, currency);
  }

  /** More digits than the currency has is an error, never a rounding. */
  static of(amount: Decimal, currency: Currency, field = 'amount'): Money {
    const digits = digitsOf(currency);
    const minor = toUnits(amount, digits);
    if (minor !== null) return new Money(minor, currency);
    const shorter = amount.slice(0, amount.indexOf('.') + (digits > 0 ? digits + 1 : 0));
    const rule = `${currency} has ${digits === 0 ? 'no' : String(digits)} decimals`;
    throw badInput(field, `${rule}: write ${shorter}, not ${amount}.`);
  }

  /** An amount that someone entered, to be stored. */
  static entered(amount: Decimal, currency: Currency, field = 'amount'): Money {
    const money = Money.of(amount, currency, field);
    if (money.abs().minor < MINOR_UNIT_LIMIT) return money;
    const most = new Money(MINOR_UNIT_LIMIT - 1n, currency).toDecimal();
    throw badInput(field, `That is too large. The most is ${most}.`);
  }

  /** The same, where the direction is told some other way than by a sign. */
  static unsigned(amount: Decimal, currency: Currency, field = 'amount'): Money {
    const money = Money.entered(amount, currency, field);
    if (money.isNegative) throw badInput(field, 'This cannot be negative. Leave out the minus.');
    return money;
  }

  static sum(amounts: readonly Money[], currency: Currency): Money {
    return amounts.reduce((total, amount) => total.plus(amount), Money.zero(currency));
  }

  get isZero(): boolean {
    return this.minor === 0n;
  }

  get isNegative(): boolean {
    return this.minor < 0n;
  }

  plus(other: Money): Money {
    if (other.currency !== this.currency) {
      throw new Error(`Cannot add ${other.currency} to ${this.currency} without a rate.`);
    }
    return new Money(this.minor + other.minor, this.currency);
  }

  minus(other: Money): Money {
    return this.plus(other.negated());
  }

  negated(): Money {
    return new Money(-this.minor, this.currency);
  }

  abs(): Money {
    return this.isNegative ? this.negated() : this;
  }

  equals(other: Money): boolean {
    return this.minor === other.minor && this.currency === other.currency;
  }

  /** Equal parts that add up: the first ones take the minor units that are left over. */
  divide(count: number): Money[] {
    const size = this.abs().minor;
    const sign = this.isNegative ? -1n : 1n;
    return Array.from({ length: count }, (_, index) => {
      const extra = BigInt(index) < size % BigInt(count) ? 1n : 0n;
      return new Money(sign * (size / BigInt(count) + extra), this.currency);
    });
  }

  toDecimal(): Decimal {
    return fromUnits(this.minor, digitsOf(this.currency));
  }

  toString(): string {
    return `${this.toDecimal()} ${this.currency}`;
  }
}
