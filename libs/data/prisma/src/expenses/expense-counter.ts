import { totalsOf, type ExpenseFilter, type ExpenseTotal, type Slice } from '@outlay/domain';
import type { Connection } from '../database/connection';
import { NEAR_TOP } from './expense-sql';
import { ExpenseTallies, locate, periodOf, type Stretch } from './expense-tallies';
import { amountsMatching } from './expense-totals';
import { resolved } from './expense-where';

/** Counts and adds up what matches a filter: from the tallies, and from entries where they cannot say. */
export class ExpenseCounter {
  constructor(
    private readonly db: Connection,
    private readonly householdId: string,
  ) {}

  async totals(filter: ExpenseFilter): Promise<ExpenseTotal[]> {
    const tallies = this.talliesOf(filter);
    if (tallies?.untallied.length === 0) return totalsOf(await tallies.amounts());
    return this.db.snapshot(async () => {
      const amounts = (await tallies?.amounts()) ?? [];
      for (const days of tallies?.untallied ?? [{}]) {
        const inDays = await resolved(this.db.prisma, this.householdId, { ...filter, ...days });
        amounts.push(...(await amountsMatching(this.db.prisma, filter, inDays)));
      }
      return totalsOf(amounts);
    });
  }

  /** How many entries match, by month where the tallies can say. */
  async stretches(filter: ExpenseFilter): Promise<Stretch[]> {
    const tallies = this.talliesOf(filter);
    const stretches = (await tallies?.stretches()) ?? [];
    for (const days of tallies?.untallied ?? [periodOf(filter)]) {
      const { where } = await resolved(this.db.prisma, this.householdId, { ...filter, ...days });
      stretches.push({ ...days, count: await this.db.prisma.expense.count({ where }) });
    }
    return stretches;
  }

  /** Knowing the days in which a page lies, PostgreSQL skips few entries to reach it. */
  async placeOf(slice: Slice, filter: ExpenseFilter, stretches: readonly Stretch[]) {
    const months = locate(stretches, slice);
    if (!months || months.offset < NEAR_TOP) return months;
    const { offset, ...period } = months;
    const days = await this.talliesOf({ ...filter, ...period })?.days();
    return days ? locate(days, { ...slice, offset }) : months;
  }

  private talliesOf(filter: ExpenseFilter): ExpenseTallies | null {
    return ExpenseTallies.of(this.db, this.householdId, filter);
  }
}
