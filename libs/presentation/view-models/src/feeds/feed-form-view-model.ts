import type { Feed, Feeds } from '@outlay/domain';
import { FormViewModel } from '../state';

/** Connects a new feed, or gives one that exists a new token. */
export class FeedFormViewModel extends FormViewModel<{ token: string }, Feed> {
  static readonly inject = ['feeds'] as const;

  constructor(
    private readonly feed: Feed | null,
    private readonly feeds: Feeds,
  ) {
    super({ token: '' });
  }

  protected save({ token }: { token: string }): Promise<Feed> {
    return this.feeds.connect({
      id: this.feed?.id,
      provider: this.feed?.provider ?? 'SIMPLEFIN',
      token,
    });
  }
}

declare module '@outlay/di' {
  interface Ports {
    feedFormFor: (feed: Feed | null) => FeedFormViewModel;
  }
}
