import {
  changed,
  describeDoubt,
  found,
  isStillOpen,
  linked,
  OutlayError,
  snapshotOf,
} from '@outlay/domain';
import type {
  Doubt,
  DoubtRepository,
  Doubts,
  ExpenseRepository,
  ForHousehold,
  Ids,
  Member,
  Settlement,
} from '@outlay/domain';
import type { Journal, JournalFor } from '../activity/journal';
import type { EntryBin } from '../bin/entry-bin';
import type { EntryJoiner } from './entry-joiner';

const MOST_LISTED = 200;
const NOTHING_DONE: Settlement = { changed: [], binItemId: null };

export class DoubtUseCases implements Doubts {
  static readonly inject = [
    'doubtRepositoryFor',
    'expenseRepositoryFor',
    'entryBinFor',
    'entryJoinerFor',
    'journalFor',
    'ids',
  ] as const;
  private readonly doubts: DoubtRepository;
  private readonly expenses: ExpenseRepository;
  private readonly entryBin: EntryBin;
  private readonly joiner: EntryJoiner;
  private readonly journal: Journal;

  constructor(
    member: Member,
    doubtsOf: ForHousehold<DoubtRepository>,
    expensesOf: ForHousehold<ExpenseRepository>,
    entryBinFor: ForHousehold<EntryBin>,
    joinerFor: ForHousehold<EntryJoiner>,
    journalFor: JournalFor,
    private readonly ids: Ids,
  ) {
    this.doubts = doubtsOf(member.household);
    this.expenses = expensesOf(member.household);
    this.entryBin = entryBinFor(member.household);
    this.joiner = joinerFor(member.household);
    this.journal = journalFor(member);
  }

  async list(acNumber?: string): Promise<Doubt[]> {
    return (await this.open({ acNumber })).slice(0, MOST_LISTED);
  }

  settle(id: string, isYes: boolean): Promise<void> {
    return this.journal.writeExclusively(async (record) => {
      const doubt = found((await this.open({ id }))[0], 'open question', 'id');
      await this.doubts.settle(id, isYes ? await this.accept(doubt) : NOTHING_DONE);
      record(changed(describeDoubt(doubt, null), describeDoubt(doubt, isYes)));
    });
  }

  reopen(id: string): Promise<void> {
    return this.journal.writeExclusively(async (record) => {
      const { kind, expenseId, settlement } = found(await this.doubts.find(id), 'question', 'id');
      if (!settlement) return;
      const { binItemId, changed: before } = settlement;
      const isUndone = await (binItemId === null
        ? this.entryBin.revert(before)
        : this.entryBin.restore(binItemId));
      const expense = await this.expenses.find(expenseId);
      if (!isUndone || !expense) {
        throw new OutlayError(
          'CONFLICT',
          'An entry has changed since that answer. Edit the entries instead.',
        );
      }
      await this.doubts.settle(id, null);
      const isYes = binItemId !== null || before.length > 0;
      record(
        changed(describeDoubt({ kind, expense }, isYes), describeDoubt({ kind, expense }, null)),
      );
    });
  }

  private async open(which: { id?: string; acNumber?: string }): Promise<Doubt[]> {
    return (await this.doubts.unsettled(which)).flatMap(({ otherStage, ...doubt }) =>
      isStillOpen(doubt, otherStage) ? doubt : [],
    );
  }

  private async accept({ kind, expense, other }: Doubt): Promise<Settlement> {
    if (!other) return { ...NOTHING_DONE, binItemId: await this.entryBin.delete(expense) };
    if (kind === 'TRANSFER') {
      const { from, to } = linked(this.ids.next(), expense, other);
      await this.expenses.update([from, to]);
      return { ...NOTHING_DONE, changed: [expense, other].map(snapshotOf) };
    }
    if (!(await this.joiner.canJoin(other, expense))) {
      throw new OutlayError(
        'CONFLICT',
        'One statement has both of these, so they are two payments.',
      );
    }
    return { ...NOTHING_DONE, binItemId: await this.joiner.join(other, expense) };
  }
}
