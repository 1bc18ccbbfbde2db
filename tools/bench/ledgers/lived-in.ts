import {
  addDays,
  addMonths,
  blankExpense,
  checkedPayee,
  currency,
  decimal,
  endOfMonth,
  found,
  Money,
  newCheckpoint,
  signedAmount,
  startOfMonth,
  todayIn,
} from '@outlay/domain';
import type { Account, CalendarDate, Checkpoint, Expense, Member } from '@outlay/domain';
import { aRecurringEntry, bankHistory, type BankRow } from '@outlay/fakes';
import { ACCOUNTS, dice, YEARS } from '../entries';
import { budgetEveryMonth, type Ledger, type Server } from './ledger';

const FOREIGN = currency('USD');

/**
 * Ten years of bank rows from up to 1,000 shops, which end today. One of the eight accounts is in
 * dollars, with a rate for each day. Each has a balance for every month's end, and the latest in
 * dollars is a cent off. Of twenty entries, one is split, one has a tag and one has no category.
 */
export class LivedInLedger implements Ledger {
  private readonly roll = dice(8);
  private readonly categoryIds = new Map<string, string>();

  constructor(
    private readonly server: Server,
    private readonly member: Member,
  ) {}

  async *entries(size: number): AsyncGenerator<Expense> {
    const { server, member } = this;
    const today = todayIn(member.household, new Date());
    const start = addMonths(startOfMonth(today), 1 - YEARS * 12);
    const accounts = await this.furnish(start, today);
    const balances = new Map<string, Checkpoint>();
    const held = new Map<string, Money>();
    const options = { start, months: YEARS * 12, perMonth: size / YEARS / 12, shops: 1000 };

    for (const row of bankHistory(options)) {
      if (row.date > today) break;
      const isBill = !row.wording.match(/^(CARD|POS|SUMUP)/);
      const account = found(accounts[isBill ? 0 : this.roll(ACCOUNTS)], 'account');
      const entry = { ...this.entryOf(row, account), needsReview: row.date > addDays(today, -40) };
      const { acNumber } = account;
      const amount = signedAmount(entry).plus(held.get(acNumber) ?? account.balance);
      const date = endOfMonth(row.date);
      held.set(acNumber, amount);
      if (date < today)
        balances.set(acNumber + date, newCheckpoint({ id: entry.id, acNumber, date, amount }));
      yield entry;
    }

    const latest = endOfMonth(addMonths(today, -1));
    await server('checkpointRepositoryFor')(member.household).add(
      [...balances.values()].map(({ amount, ...rest }) => ({
        ...rest,
        amount: amount.plus(
          new Money(rest.date === latest && amount.currency === FOREIGN ? 1n : 0n, amount.currency),
        ),
      })),
    );
  }

  private async furnish(start: CalendarDate, today: CalendarDate): Promise<Account[]> {
    const { server, member } = this;
    const categories = await server('categoriesFor')(member).list();
    for (const { name, id } of categories) this.categoryIds.set(name, id);
    const budgeted = categories.filter(({ kind, parentId }) => kind === 'SPENDING' && parentId);
    await budgetEveryMonth(server, member, budgeted, start);

    const accounts = server('accountsFor')(member);
    for (let index = 0; index < ACCOUNTS; index++) {
      const code = index === ACCOUNTS - 1 ? FOREIGN : member.household.currency;
      await accounts.save({ acNumber: String(index), currency: code });
    }
    const rates = [];
    for (let date = start; date <= today; date = addDays(date, 1)) {
      const rate = decimal(`0.9${this.roll(999)}1`);
      rates.push({ currency: FOREIGN, date, rate, isFetched: true });
    }
    await server('rateRepositoryFor')(member.household).addMissing(rates);
    await server('recurringFor')(member).save(aRecurringEntry({ start: addDays(today, 3) }));
    return [...(await accounts.list())];
  }

  private entryOf(row: BankRow, account: Account): Expense {
    const amount = new Money(BigInt(Math.abs(row.cents)), account.currency);
    const own = [row.category, 'Gifts'].map((name) => this.categoryIds.get(name) ?? null);
    const kind = this.roll(20);
    const splits = amount
      .divide(2)
      .map((half, at) => ({ amount: half, categoryId: own[at] ?? null }));
    return {
      ...blankExpense(this.server('ids').next(), account, row.date, new Date()),
      remarks: row.wording,
      payee: checkedPayee(row.payee, 'payee'),
      amount,
      isIncome: row.cents > 0,
      categoryId: kind < 2 ? null : (own[0] ?? null),
      splits: kind === 0 ? splits : [],
      tags: kind === 2 ? [`trip ${this.roll(10)}`] : [],
      stage: 'CLEARED',
      version: 1,
    };
  }
}
