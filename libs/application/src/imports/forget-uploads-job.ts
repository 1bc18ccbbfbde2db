import type {
  Clock,
  ForHousehold,
  HouseholdRepository,
  Job,
  UploadRepository,
} from '@outlay/domain';
import { inEachHousehold } from '../households/each-household';

export class ForgetUploadsJob implements Job {
  static readonly inject = ['householdRepository', 'uploadRepositoryFor', 'clock'] as const;
  readonly name = 'forget files that were never imported';

  constructor(
    private readonly households: HouseholdRepository,
    private readonly uploadsOf: ForHousehold<UploadRepository>,
    private readonly clock: Clock,
  ) {}

  run(): Promise<void> {
    return inEachHousehold(this.households, (household) =>
      this.uploadsOf(household).removeExpired(this.clock.now()),
    );
  }
}
