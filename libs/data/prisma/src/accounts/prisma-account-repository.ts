import { Money, type Account, type AccountRepository, type Household } from '@outlay/domain';
import { z } from 'zod';
import { column, storedMoney } from '../database/columns';
import type { Connection } from '../database/connection';
import { prepared } from '../database/prepared';
import { sql } from '../database/sql';

const accountRow = z
  .object({
    acNumber: z.string(),
    nickName: z.string(),
    currency: column.currency,
    balance: column.decimal,
  })
  .transform((row): Account => ({ ...row, balance: Money.of(row.balance, row.currency) }));

export class PrismaAccountRepository implements AccountRepository {
  static readonly inject = ['connection'] as const;

  constructor(
    private readonly household: Household,
    private readonly db: Connection,
  ) {}

  /** SQL, because nearly every request reads the balances and Prisma takes three times as long. */
  list(): Promise<Account[]> {
    return this.db.read(
      accountRow,
      prepared(sql`
        SELECT ac_number AS "acNumber", nick_name AS "nickName", currency,
          (opening_balance + (
            SELECT coalesce(sum(CASE WHEN t.is_income THEN t.amount ELSE -t.amount END), 0)
            FROM account_totals t WHERE t.household_id = a.household_id AND t.ac_number = a.ac_number))::text AS balance
        FROM accounts a WHERE household_id = ${this.household.id} AND bin_item_id IS NULL
        ORDER BY position, ac_number`),
    );
  }

  async find(acNumber: string): Promise<Account | null> {
    return (await this.list()).find((account) => account.acNumber === acNumber) ?? null;
  }

  async save({ acNumber, nickName, currency, balance }: Account): Promise<void> {
    const { prisma } = this.db;
    const householdId = this.household.id;
    const totals = await prisma.accountTotal.findMany({ where: { householdId, acNumber } });
    const opening = totals.reduce((rest, { isIncome, amount }) => {
      const total = storedMoney(amount, currency);
      return isIncome ? rest.minus(total) : rest.plus(total);
    }, balance);
    const { _max } = await prisma.account.aggregate({
      where: { householdId },
      _max: { position: true },
    });
    const fields = { nickName, currency, openingBalance: opening.toDecimal() };
    await prisma.account.upsert({
      where: { householdId_acNumber: { householdId, acNumber } },
      create: { householdId, acNumber, position: (_max.position ?? 0) + 1, ...fields },
      update: fields,
    });
  }

  async isUsed(acNumber: string): Promise<boolean> {
    const any = { where: { householdId: this.household.id, acNumber }, select: { id: true } };
    const user =
      (await this.db.prisma.expense.findFirst(any)) ??
      (await this.db.prisma.recurringEntry.findFirst(any));
    return user !== null;
  }

  async purge(acNumber: string): Promise<void> {
    await this.db.prisma.account.deleteMany({
      where: { householdId: this.household.id, acNumber },
    });
  }
}
