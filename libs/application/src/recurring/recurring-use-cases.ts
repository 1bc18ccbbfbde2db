import {
  addDays,
  checkedCount,
  checkedRecurring,
  deleted,
  describeRecurring,
  dueBetween,
  found,
  saved,
  todayIn,
} from '@outlay/domain';
import type {
  Clock,
  ForHousehold,
  Household,
  Ids,
  Member,
  Recurring,
  RecurringEntry,
  RecurringInput,
  RecurringRepository,
  RecurringWorker,
  UpcomingEntry,
} from '@outlay/domain';
import type { Journal, JournalFor } from '../activity/journal';
import type { ChartReader } from '../expenses/chart-reader';

export class RecurringUseCases implements Recurring {
  static readonly inject = [
    'recurringRepositoryFor',
    'recurringWorkerFor',
    'journalFor',
    'chartReader',
    'clock',
    'ids',
  ] as const;
  private readonly household: Household;
  private readonly entries: RecurringRepository;
  private readonly worker: RecurringWorker;
  private readonly journal: Journal;

  constructor(
    member: Member,
    entriesOf: ForHousehold<RecurringRepository>,
    workerFor: ForHousehold<RecurringWorker>,
    journalFor: JournalFor,
    private readonly charts: ChartReader,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.household = member.household;
    this.entries = entriesOf(member.household);
    this.worker = workerFor(member.household);
    this.journal = journalFor(member);
  }

  list(): Promise<RecurringEntry[]> {
    return this.entries.list();
  }

  async upcoming(days: number): Promise<UpcomingEntry[]> {
    const until = addDays(
      todayIn(this.household, this.clock.now()),
      checkedCount(days, 'days', 0, 366),
    );
    return (await this.entries.list())
      .flatMap((entry) =>
        dueBetween(entry, entry.lastPosted, until).map((date) => ({ date, entry })),
      )
      .sort((a, b) => a.date.localeCompare(b.date));
  }

  save(input: RecurringInput): Promise<RecurringEntry> {
    return this.journal.writeAlone(async (record) => {
      const before = input.id === undefined ? null : await this.entry(input.id);
      const entry = checkedRecurring(
        { id: before?.id ?? this.ids.next(), lastPosted: before?.lastPosted ?? null },
        input,
        await this.charts.read(this.household),
        todayIn(this.household, this.clock.now()),
      );
      await this.entries.save(entry);
      record(saved(before && describeRecurring(before), describeRecurring(entry)));
      await this.worker.postDue();
      return this.entry(entry.id);
    });
  }

  delete(id: string): Promise<void> {
    return this.journal.writeAlone(async (record) => {
      record(deleted(describeRecurring(await this.entry(id))));
      await this.entries.remove(id);
    });
  }

  private async entry(id: string): Promise<RecurringEntry> {
    return found(
      (await this.entries.list()).find((entry) => entry.id === id),
      'recurring entry',
      'id',
    );
  }
}
