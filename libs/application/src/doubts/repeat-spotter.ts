import { DAYS_APART, newDoubt, sameEntryPairs, widened } from '@outlay/domain';
import type {
  DoubtRepository,
  Expense,
  ForHousehold,
  Household,
  Ids,
  ImportRepository,
} from '@outlay/domain';

/** Raises a doubt when a member types a payment that a statement has already brought. */
export class RepeatSpotter {
  static readonly inject = ['importRepositoryFor', 'doubtRepositoryFor', 'ids'] as const;
  private readonly imports: ImportRepository;
  private readonly doubts: DoubtRepository;

  constructor(
    household: Household,
    importsOf: ForHousehold<ImportRepository>,
    doubtsOf: ForHousehold<DoubtRepository>,
    private readonly ids: Ids,
  ) {
    this.imports = importsOf(household);
    this.doubts = doubtsOf(household);
  }

  async check(typed: readonly Expense[]): Promise<void> {
    for (const entry of typed) {
      const near = widened({ from: entry.date, to: entry.date }, DAYS_APART.entered);
      const pairs = sameEntryPairs(await this.imports.added(entry.acNumber, near), [entry]);
      await this.doubts.add(
        pairs.map(({ row, verdict }) =>
          newDoubt(this.ids.next(), 'SAME_ENTRY', row, entry, verdict === 'LIKELY'),
        ),
      );
    }
  }
}

declare module '@outlay/di' {
  interface Ports {
    repeatSpotterFor: ForHousehold<RepeatSpotter>;
  }
}
