import { blankExpense, calendarDate, Money } from '@outlay/domain';
import type { Category, Expense, Member } from '@outlay/domain';
import { ACCOUNTS, CATEGORIES, entries, FIRST_YEAR, INCOME_CATEGORIES } from '../entries';
import { budgetEveryMonth, type Ledger, type Server } from './ledger';

/** The entries that Actual is given too: one currency, and each in one category. */
export class PlainLedger implements Ledger {
  constructor(
    private readonly server: Server,
    private readonly member: Member,
  ) {}

  async *entries(size: number): AsyncGenerator<Expense> {
    const categories = await this.furnish();
    const { currency } = this.member.household;
    for (const { account, category, date, cents, remarks } of entries(size)) {
      const id = this.server('ids').next();
      yield {
        ...blankExpense(id, { acNumber: String(account), currency }, date, new Date()),
        remarks,
        amount: new Money(BigInt(Math.abs(cents)), currency),
        isIncome: cents > 0,
        categoryId: categories[category]?.id ?? null,
        version: 1,
      };
    }
  }

  private async furnish(): Promise<Category[]> {
    const { server, member } = this;
    const categories = server('categoriesFor')(member);
    for (const { id, parentId } of await categories.list())
      if (parentId === null) await categories.delete(id);
    const made: Category[] = [];
    for (let index = 0; index < CATEGORIES; index++) {
      const kind = index < CATEGORIES - INCOME_CATEGORIES ? 'SPENDING' : 'INCOME';
      made.push(await categories.create({ name: `Category ${index}`, kind }));
    }
    for (let index = 0; index < ACCOUNTS; index++)
      await server('accountsFor')(member).save({ acNumber: String(index) });
    const start = calendarDate(`${FIRST_YEAR}-01-01`);
    await budgetEveryMonth(server, member, made.slice(0, -INCOME_CATEGORIES), start);
    return made;
  }
}
