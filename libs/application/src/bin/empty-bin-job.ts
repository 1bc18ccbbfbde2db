import type { BinRepository, Clock, ForHousehold, HouseholdRepository, Job } from '@outlay/domain';
import { inEachHousehold } from '../households/each-household';

export class EmptyBinJob implements Job {
  static readonly inject = ['householdRepository', 'binRepositoryFor', 'clock'] as const;
  readonly name = 'empty the bin';

  constructor(
    private readonly households: HouseholdRepository,
    private readonly binOf: ForHousehold<BinRepository>,
    private readonly clock: Clock,
  ) {}

  run(): Promise<void> {
    return inEachHousehold(this.households, (household) =>
      this.binOf(household).discardExpired(this.clock.now()),
    );
  }
}
