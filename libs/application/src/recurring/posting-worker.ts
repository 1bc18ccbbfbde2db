import { created, describeExpense, dueBetween, posting, todayIn } from '@outlay/domain';
import type {
  Clock,
  ExpenseRepository,
  ForHousehold,
  Household,
  Ids,
  RecurringRepository,
  RecurringWorker,
} from '@outlay/domain';
import { systemAuthor, type Journal, type JournalFor } from '../activity/journal';
import type { ChartOfAccountsReader } from '../expenses/chart-of-accounts-reader';

export class PostingWorker implements RecurringWorker {
  static readonly inject = [
    'recurringRepositoryFor',
    'expenseRepositoryFor',
    'journalFor',
    'chartOfAccountsReader',
    'clock',
    'ids',
  ] as const;
  private readonly entries: RecurringRepository;
  private readonly expenses: ExpenseRepository;
  private readonly journal: Journal;

  constructor(
    private readonly household: Household,
    entriesOf: ForHousehold<RecurringRepository>,
    expensesOf: ForHousehold<ExpenseRepository>,
    journalFor: JournalFor,
    private readonly charts: ChartOfAccountsReader,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.entries = entriesOf(household);
    this.expenses = expensesOf(household);
    this.journal = journalFor(systemAuthor(household));
  }

  async postDue(): Promise<void> {
    if ((await this.due()).length === 0) return;
    // Asked again under the lock: another server may have posted them in the meantime.
    await this.journal.writeExclusively(async (record) => {
      const chart = await this.charts.read(this.household);
      for (const { entry, dates } of await this.due()) {
        const posted = dates.map((date) => posting(entry, date, this.ids.next(), this.clock.now()));
        await this.expenses.add(posted);
        await this.entries.markPosted(entry.id, dates.at(-1) ?? null);
        for (const expense of posted) record(created(describeExpense(expense, chart)));
      }
    });
  }

  private async due() {
    const today = todayIn(this.household, this.clock.now());
    return (await this.entries.list())
      .map((entry) => ({ entry, dates: dueBetween(entry, entry.lastPosted, today) }))
      .filter(({ dates }) => dates.length > 0);
  }
}
