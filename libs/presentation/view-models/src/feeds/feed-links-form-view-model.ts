import {
  NAME_LENGTH,
  type Accounts,
  type Feed,
  type FeedLinkInput,
  type Feeds,
} from '@outlay/domain';
import { FormViewModel } from '../state';

/** No account's number starts with a space. */
export const NEW_ACCOUNT = ' new';

/** For each of the bank's accounts by its id: a number, `NEW_ACCOUNT`, or the empty text for none. */
type Choices = Readonly<Record<string, string>>;

export class FeedLinksFormViewModel extends FormViewModel<Choices, void> {
  static readonly inject = ['feeds', 'accounts'] as const;

  constructor(
    private readonly feed: Feed,
    private readonly feeds: Feeds,
    private readonly accounts: Accounts,
  ) {
    super(Object.fromEntries(feed.accounts.map(({ id, acNumber }) => [id, acNumber ?? ''])));
  }

  protected async save(choices: Choices): Promise<void> {
    const links: FeedLinkInput[] = [];
    for (const { id, name, currency } of this.feed.accounts) {
      let acNumber = choices[id];
      if (acNumber === NEW_ACCOUNT) {
        ({ acNumber } = await this.accounts.save({
          nickName: name.slice(0, NAME_LENGTH),
          currency,
        }));
        // So that another try after a failure does not make it twice.
        this.change(id, acNumber);
      }
      if (acNumber) links.push({ accountId: id, acNumber });
    }
    await this.feeds.link(this.feed.id, links);
  }
}

declare module '@outlay/di' {
  interface Ports {
    feedLinksFormFor: (feed: Feed) => FeedLinksFormViewModel;
  }
}
