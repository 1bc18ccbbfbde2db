import { Money, type Account, type AccountRepository, type Household } from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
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

const ENTRIES_OF_ACCOUNT = sql`(
  SELECT coalesce(sum(CASE WHEN t.is_income THEN t.amount ELSE -t.amount END), 0)
  FROM account_totals t WHERE t.household_id = a.household_id AND t.ac_number = a.ac_number)`;

export class PrismaAccountRepository implements AccountRepository {
  static readonly inject = ['connection'] as const;

  constructor(
    private readonly household: Household,
    private readonly db: Connection,
  ) {}

  list(): Promise<Account[]> {
    return this.db.read(
      accountRow,
      prepared(sql`
        SELECT ac_number AS "acNumber", nick_name AS "nickName", currency,
          (opening_balance + ${ENTRIES_OF_ACCOUNT})::text AS balance
        FROM accounts a WHERE household_id = ${this.household.id} AND bin_item_id IS NULL
        ORDER BY position, ac_number`),
    );
  }

  async find(acNumber: string): Promise<Account | null> {
    return (await this.list()).find((account) => account.acNumber === acNumber) ?? null;
  }

  async save({ acNumber, nickName, currency, balance }: Account): Promise<void> {
    await this.db.execute(sql`
      INSERT INTO accounts AS a (household_id, ac_number, nick_name, currency, opening_balance, position)
      SELECT ${this.household.id}, ${acNumber}, ${nickName}, ${currency}, ${balance.toDecimal()}::numeric,
        coalesce(max(position), 0) + 1
      FROM accounts WHERE household_id = ${this.household.id}
      ON CONFLICT (household_id, ac_number) DO UPDATE SET
        nick_name = excluded.nick_name,
        currency = excluded.currency,
        opening_balance = excluded.opening_balance - ${ENTRIES_OF_ACCOUNT}`);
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
