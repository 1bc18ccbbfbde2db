import type { Changes, Feed, Feeds } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class FeedsViewModel extends LiveViewModel<readonly Feed[]> {
  static readonly inject = ['feeds', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly feeds: Feeds,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  fetch({ id }: Feed): Promise<boolean> {
    this.notices.show({ text: 'Asking the bank…' });
    return this.notices.attempt(async () => {
      const { failure } = await this.feeds.fetch(id);
      return failure === null ? 'Fetched.' : { text: 'The fetch failed.', isFailure: true };
    });
  }

  disconnect({ id }: Feed): Promise<boolean> {
    return this.notices.attempt(() => this.feeds.disconnect(id).then(() => 'Disconnected.'));
  }

  protected load(): Promise<readonly Feed[]> {
    return this.feeds.list();
  }

  protected override isEmpty(feeds: readonly Feed[]): boolean {
    return feeds.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    feedsViewModel: FeedsViewModel;
  }
}
