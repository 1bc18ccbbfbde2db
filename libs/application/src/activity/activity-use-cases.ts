import { DEFAULT_PAGE_SIZE, checkedPageSize } from '@outlay/domain';
import type {
  Activity,
  ActivityEntry,
  ActivityRepository,
  Cursor,
  ForHousehold,
  Member,
} from '@outlay/domain';

export class ActivityUseCases implements Activity {
  static readonly inject = ['activityRepositoryFor'] as const;
  private readonly activity: ActivityRepository;

  constructor(member: Member, activityOf: ForHousehold<ActivityRepository>) {
    this.activity = activityOf(member.household);
  }

  async list({ first = DEFAULT_PAGE_SIZE, after = null }: Cursor = {}): Promise<ActivityEntry[]> {
    return this.activity.list(checkedPageSize(first, 'first'), after);
  }
}
