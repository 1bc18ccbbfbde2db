import type { ForHousehold, HouseholdRepository, Job } from '@outlay/domain';
import { inEachHousehold } from '../households/each-household';
import type { FeedFetcher } from './feed-fetcher';

export class FetchFeedsJob implements Job {
  static readonly inject = ['householdRepository', 'feedFetcherFor'] as const;
  readonly name = 'fetch bank feeds';

  constructor(
    private readonly households: HouseholdRepository,
    private readonly fetcherFor: ForHousehold<FeedFetcher>,
  ) {}

  run(): Promise<void> {
    return inEachHousehold(this.households, (household) => this.fetcherFor(household).fetchDue());
  }
}
