import {
  accountIn,
  blankTransfer,
  changed,
  created,
  describeTransfer,
  found,
  todayIn,
  transferOf,
  withTransferFields,
} from '@outlay/domain';
import type {
  Clock,
  ExpenseRepository,
  ForHousehold,
  Household,
  Ids,
  Member,
  Transfer,
  TransferChanges,
  TransferInput,
  Transfers,
} from '@outlay/domain';
import type { Journal, JournalFor } from '../activity/journal';
import type { ChartOfAccountsReader } from '../expenses/chart-of-accounts-reader';
import { earlierTry, keyTaken, requireVersion } from '../expenses/safe-saving';

export class TransferUseCases implements Transfers {
  static readonly inject = [
    'expenseRepositoryFor',
    'journalFor',
    'chartOfAccountsReader',
    'clock',
    'ids',
  ] as const;
  private readonly household: Household;
  private readonly expenses: ExpenseRepository;
  private readonly journal: Journal;

  constructor(
    member: Member,
    expensesOf: ForHousehold<ExpenseRepository>,
    journalFor: JournalFor,
    private readonly charts: ChartOfAccountsReader,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.household = member.household;
    this.expenses = expensesOf(member.household);
    this.journal = journalFor(member);
  }

  async find(id: string): Promise<Transfer | null> {
    const sides = await this.expenses.sidesOf(id);
    const live = await Promise.all(sides.map((side) => this.expenses.find(side.id)));
    return transferOf(live.filter((side) => side !== null));
  }

  create(input: TransferInput): Promise<Transfer> {
    return this.journal.write(async (record) => {
      const earlier = await earlierTry(this.expenses, input.idempotencyKey);
      if (earlier.length > 0) return transferOf(earlier) ?? keyTaken();

      const chart = await this.charts.read(this.household);
      const [from, to] = [accountIn(chart, input.from, 'from'), accountIn(chart, input.to, 'to')];
      const now = this.clock.now();
      const blank = blankTransfer(this.ids, from, to, todayIn(this.household, now), now);
      const transfer = withTransferFields(blank, input, chart);
      await this.expenses.add([transfer.from, transfer.to], input.idempotencyKey);
      record(created(describeTransfer(transfer, chart)));
      return transfer;
    });
  }

  update(changes: TransferChanges): Promise<Transfer> {
    return this.journal.write(async (record) => {
      const sides = await this.expenses.sidesOf(changes.id);
      const before = found(
        transferOf(await this.expenses.lock(sides.map(({ id }) => id))),
        'transfer',
        'id',
      );
      requireVersion(before.from, changes.version);

      const chart = await this.charts.read(this.household);
      const after = withTransferFields(before, changes, chart);
      await this.expenses.update([after.from, after.to]);
      record(changed(describeTransfer(before, chart), describeTransfer(after, chart)));
      return after;
    });
  }
}
