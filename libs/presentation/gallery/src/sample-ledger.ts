import {
  addDays,
  blankExpense,
  calendarDate,
  currency,
  decimal,
  Money,
  newAccount,
  suggestedAppearance,
  type Account,
  type Category,
  type Expense,
  type Profile,
  type RecurringEntry,
} from '@outlay/domain';
import { Workspace } from '@outlay/view-models';

export const NOW = new Date('2026-03-18T12:00:00Z');
export const TODAY = calendarDate('2026-03-18');
export const EUR = currency('EUR');

/** A ledger to draw screens with. A crowded one has the longest names and the largest amounts. */
export class SampleLedger {
  constructor(private readonly isCrowded = false) {}

  name(name: string): string {
    return this.isCrowded
      ? `${name} Grundstücksverkehrsgenehmigungszuständigkeit and more words after it`
      : name;
  }

  money(amount: number, code = EUR): Money {
    const whole = this.isCrowded && amount !== 0 ? Math.sign(amount) * 999_999_999_999 : amount;
    return Money.of(decimal(String(whole)), code);
  }

  get profile(): Profile {
    const household = {
      id: 'home',
      name: this.name('Home'),
      currency: EUR,
      timeZone: 'UTC',
      fetchesRates: false,
      isDemo: false,
    };
    const person = { id: 'owner', name: this.name('Owner'), email: 'owner@example.com' };
    return {
      ...person,
      role: 'OWNER',
      locale: 'en-GB',
      theme: 'SYSTEM',
      hasTwoStep: false,
      household,
    };
  }

  get accounts(): [Account, ...Account[]] {
    const account = (acNumber: string, name: string, balance: Money): Account =>
      newAccount(acNumber, this.name(name), balance);
    return [
      account('1', 'Current', this.money(2480)),
      account('2', 'Card', this.money(-312)),
      account('3', 'Travel', this.money(54_000, currency('JPY'))),
    ];
  }

  get categories(): Category[] {
    const category = (id: string, parentId: string | null = null): Category => ({
      id,
      name: this.name(id),
      kind: id === 'Salary' ? 'INCOME' : 'SPENDING',
      parentId,
      isArchived: false,
      ...suggestedAppearance({ name: id, parentId }, []),
    });
    return [category('Food'), category('Groceries', 'Food'), category('Rent'), category('Salary')];
  }

  expense(fields: Partial<Expense> = {}): Expense {
    const blank = blankExpense('market', this.accounts[0], TODAY, NOW);
    return {
      ...blank,
      remarks: this.name('Market'),
      amount: this.money(42),
      categoryId: 'Groceries',
      version: 1,
      ...fields,
    };
  }

  get expenses(): Expense[] {
    const earlier = (id: string, days: number, amount: number, fields: Partial<Expense>) =>
      this.expense({
        id,
        remarks: this.name(id),
        date: addDays(TODAY, -days),
        amount: this.money(amount),
        ...fields,
      });
    return [
      this.expense({ tags: ['weekly'], receiptCount: 1 }),
      earlier('Pay', 3, 2900, { isIncome: true, categoryId: 'Salary' }),
      earlier('Card payment', 9, 300, { categoryId: null, transferId: 'transfer' }),
      earlier('Rent', 17, 1100, { categoryId: 'Rent', recurringId: 'rent', note: 'Flat 2' }),
    ];
  }

  get rent(): RecurringEntry {
    const entry = {
      id: 'rent',
      acNumber: '1',
      remarks: this.name('Rent'),
      amount: this.money(1100),
      currency: EUR,
    };
    const schedule = {
      every: 1,
      unit: 'MONTH',
      start: calendarDate('2025-01-01'),
      end: null,
    } as const;
    const options = { toAcNumber: null, isPaused: false, waitsForBank: false, skipped: [] };
    return {
      ...entry,
      ...schedule,
      ...options,
      isIncome: false,
      categoryId: 'Rent',
      lastPosted: TODAY,
    };
  }

  workspace(profile: Partial<Profile> = {}): Workspace {
    return new Workspace({ ...this.profile, ...profile }, this.accounts, this.categories, {
      now: () => NOW,
    });
  }
}
