import type { Key, Ports } from '@outlay/di';
import { addMonths, Money } from '@outlay/domain';
import type { CalendarDate, Category, Expense, Member } from '@outlay/domain';
import { YEARS } from '../entries';

/** The server's bindings, in this process. */
export type Server = <P extends Key>(key: P) => Ports[P];

export interface Ledger {
  /** It first stores all that they refer to. */
  entries(size: number): AsyncGenerator<Expense>;
}

export type LedgerKind = new (server: Server, member: Member) => Ledger;

/** For ten years. One category in four carries over. */
export function budgetEveryMonth(
  server: Server,
  { household }: Member,
  categories: readonly Category[],
  start: CalendarDate,
): Promise<void> {
  return server('budgetRepositoryFor')(household).save(
    categories.flatMap(({ id }, index) =>
      Array.from({ length: YEARS * 12 }, (_, months) => ({
        categoryId: id,
        month: addMonths(start, months),
        amount: new Money(300_000n, household.currency),
        carriedIn: Money.zero(household.currency),
        carriesOver: index % 4 === 0,
      })),
    ),
  );
}
