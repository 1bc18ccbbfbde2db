import type { ForHousehold, HouseholdRepository, Job, RecurringWorker } from '@outlay/domain';
import { inEachHousehold } from '../households/each-household';

export class PostRecurringJob implements Job {
  static readonly inject = ['householdRepository', 'recurringWorkerFor'] as const;
  readonly name = 'post recurring entries';

  constructor(
    private readonly households: HouseholdRepository,
    private readonly workerFor: ForHousehold<RecurringWorker>,
  ) {}

  run(): Promise<void> {
    return inEachHousehold(this.households, (household) => this.workerFor(household).postDue());
  }
}
