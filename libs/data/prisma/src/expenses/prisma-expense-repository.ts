import { folded, Money, unique, totalsOf } from '@outlay/domain';
import type {
  Expense,
  ExpenseFilter,
  ExpenseOrder,
  ExpenseRepository,
  ExpenseTotal,
  Household,
  RemarksSuggestion,
  Slice,
} from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import type { Connection } from '../database/connection';
import { inBatches, lockOn } from '../database/sql';
import type { Prisma } from '../generated/client';
import { EXPENSE_FIELDS, expenseRow, toExpense } from './expense-row';
import {
  insertExpenses,
  selectAll,
  selectForUpdate,
  selectLinked,
  selectKeptTotals,
  selectLedger,
  selectLedgerPage,
  updateExpenses,
} from './expense-sql';
import { amountsMatching } from './expense-totals';
import {
  allowedCategories,
  containing,
  filtersByCategory,
  matching,
  TAGGED,
} from './expense-where';
import type { ResolvedFilter } from './expense-where';

const RECENT_MATCHES = 500;

const ORDER_BY: Record<ExpenseOrder, Prisma.ExpenseOrderByWithRelationInput[]> = {
  NEWEST: [{ date: 'desc' }, { id: 'desc' }],
  OLDEST: [{ date: 'asc' }, { id: 'asc' }],
  LARGEST: [{ amount: 'desc' }, { date: 'desc' }, { id: 'desc' }],
  SMALLEST: [{ amount: 'asc' }, { date: 'desc' }, { id: 'desc' }],
};

const pageRow = z.object({ totalCount: z.number(), list: z.array(expenseRow) });
const keptTotalRow = z
  .object({ currency: column.currency, isIncome: z.boolean(), amount: column.decimal })
  .transform((row) => ({ isIncome: row.isIncome, amount: Money.of(row.amount, row.currency) }));

export class PrismaExpenseRepository implements ExpenseRepository {
  static readonly inject = ['connection'] as const;
  private readonly householdId: string;

  constructor(
    household: Household,
    private readonly db: Connection,
  ) {
    this.householdId = household.id;
  }

  async find(id: string): Promise<Expense | null> {
    const [expense] = await this.findMany({ id, binItemId: null });
    return expense ?? null;
  }

  async findAll(ids: readonly string[]): Promise<Expense[]> {
    const pages: Expense[][] = [];
    for (const batch of inBatches(ids))
      pages.push(await this.db.read(expenseRow, selectAll(this.householdId, batch)));
    return pages.flat();
  }

  async exists(id: string): Promise<boolean> {
    const where = { householdId: this.householdId, id };
    return (await this.db.prisma.expense.count({ where })) > 0;
  }

  lock(ids: readonly string[]): Promise<Expense[]> {
    return this.db.read(expenseRow, selectForUpdate(this.householdId, ids));
  }

  sidesOf(transferId: string): Promise<Expense[]> {
    return this.findMany({ transferId });
  }

  async linkedBy(transferIds: readonly string[]): Promise<Expense[]> {
    return transferIds.length === 0
      ? []
      : this.db.read(expenseRow, selectLinked(this.householdId, transferIds));
  }

  async storedUnder(idempotencyKey: string): Promise<Expense[]> {
    await this.db.execute(lockOn(`save ${this.householdId} ${idempotencyKey}`, true));
    return this.findMany({ idempotencyKey });
  }

  async list(filter: ExpenseFilter, slice: Slice): Promise<Expense[]> {
    if (isLedger(filter, slice))
      return this.db.read(expenseRow, selectLedger(this.householdId, filter.search, slice));
    const { where } = await this.resolve(filter);
    return this.findSlice(where, slice);
  }

  async page(
    filter: ExpenseFilter,
    slice: Slice,
  ): Promise<{ list: Expense[]; totalCount: number }> {
    if (isLedger(filter, slice)) {
      const select = selectLedgerPage(this.householdId, filter.search, slice);
      const [page] = await this.db.read(pageRow, select);
      return page ?? { list: [], totalCount: 0 };
    }
    return this.db.snapshot(async () => {
      const { where } = await this.resolve(filter);
      return {
        list: await this.findSlice(where, slice),
        totalCount: await this.count(filter, where),
      };
    });
  }

  async countUpTo(most: number, filter: ExpenseFilter): Promise<number> {
    const { where } = await this.resolve(filter);
    return this.db.prisma.expense.count({ where, take: most, orderBy: { date: 'desc' } });
  }

  async totals(filter: ExpenseFilter): Promise<ExpenseTotal[]> {
    if (usesOnly(filter, 'isIncome')) {
      const kept = await this.db.read(keptTotalRow, selectKeptTotals(this.householdId));
      return totalsOf(kept.filter(({ isIncome }) => isIncome === (filter.isIncome ?? isIncome)));
    }
    return this.db.snapshot(async () =>
      totalsOf(await amountsMatching(this.db.prisma, filter, await this.resolve(filter))),
    );
  }

  async suggest(text: string, limit: number): Promise<RemarksSuggestion[]> {
    const { where } = await this.resolve({});
    const recent = await this.db.prisma.expense.findMany({
      where: { ...where, ...containing(text), transferId: null, remarks: { not: '' } },
      select: { remarks: true, categoryId: true, isIncome: true },
      orderBy: ORDER_BY.NEWEST,
      take: RECENT_MATCHES,
    });
    return unique(recent.map(({ remarks }) => remarks))
      .filter((remarks) => folded(remarks).includes(folded(text)))
      .slice(0, limit)
      .flatMap((remarks) => recent.find((row) => row.remarks === remarks) ?? []);
  }

  async tags(): Promise<string[]> {
    const groups = await this.db.prisma.expense.groupBy({
      by: ['tags'],
      where: { householdId: this.householdId, binItemId: null, ...TAGGED },
    });
    return unique(groups.flatMap(({ tags }) => tags)).sort((a, b) => a.localeCompare(b));
  }

  async add(expenses: readonly Expense[], idempotencyKey?: string): Promise<void> {
    for (const batch of inBatches(expenses))
      await this.db.execute(insertExpenses(this.householdId, batch, idempotencyKey));
  }

  async update(expenses: readonly Expense[]): Promise<void> {
    for (const batch of inBatches(expenses))
      await this.db.execute(updateExpenses(this.householdId, batch));
  }

  private async findMany(
    where: Prisma.ExpenseWhereInput,
    range?: Pick<Prisma.ExpenseFindManyArgs, 'orderBy' | 'skip' | 'take'>,
  ): Promise<Expense[]> {
    const rows = await this.db.prisma.expense.findMany({
      where: { ...where, householdId: this.householdId },
      ...EXPENSE_FIELDS,
      ...range,
    });
    return rows.map(toExpense);
  }

  /** The cursor is a `where`, which uses the index. Prisma's own `cursor` reads the whole ledger. */
  private async findSlice(where: Prisma.ExpenseWhereInput, slice: Slice): Promise<Expense[]> {
    const { order, limit, offset, after } = slice;
    const range = { orderBy: ORDER_BY[order], skip: offset, take: limit };
    if (typeof after !== 'string') return this.findMany(where, range);
    const last = await this.db.prisma.expense.findFirst({
      where: { householdId: this.householdId, id: after },
      select: { date: true },
    });
    if (!last) return [];
    const { date } = last;
    const rest =
      order === 'OLDEST'
        ? { date: { gte: date }, NOT: { date, id: { lte: after } } }
        : { date: { lte: date }, NOT: { date, id: { gte: after } } };
    return this.findMany({ AND: [where, rest] }, range);
  }

  private async resolve(filter: ExpenseFilter): Promise<ResolvedFilter> {
    const { householdId } = this;
    const categoryIds = filtersByCategory(filter)
      ? allowedCategories(
          filter,
          await this.db.prisma.category.findMany({ where: { householdId } }),
        )
      : undefined;
    return {
      where: { ...matching(filter, categoryIds), householdId, binItemId: null },
      categoryIds,
    };
  }

  /** Uses the kept totals where they can answer, since counting rows grows with the ledger. */
  private async count(filter: ExpenseFilter, where: Prisma.ExpenseWhereInput): Promise<number> {
    if (!usesOnly(filter, 'acNumber', 'isIncome')) return this.db.prisma.expense.count({ where });
    const { _sum } = await this.db.prisma.accountTotal.aggregate({
      where: {
        householdId: this.householdId,
        acNumber: filter.acNumber,
        isIncome: filter.isIncome,
      },
      _sum: { count: true },
    });
    return _sum.count ?? 0;
  }
}

/** The list by date, whole or searched, is the one that has SQL of its own. */
function isLedger(filter: ExpenseFilter, { order }: Slice): boolean {
  return usesOnly(filter, 'search') && (order === 'NEWEST' || order === 'OLDEST');
}

function usesOnly(filter: ExpenseFilter, ...fields: (keyof ExpenseFilter)[]): boolean {
  return Object.entries(filter).every(
    ([name, value]) => value === undefined || fields.some((field) => field === name),
  );
}
