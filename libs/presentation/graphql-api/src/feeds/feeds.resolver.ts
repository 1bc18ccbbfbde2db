import { ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { FeedInput, FeedLinkInput, Feeds, ForMember, Member } from '@outlay/domain';
import { Arg, CurrentMember } from '../server/parameters';
import { FeedInputType, FeedLinkInputType, FeedType } from './feed.types';

@Resolver()
export class FeedsResolver {
  static readonly inject = ['feedsFor'] as const;

  constructor(private readonly feedsFor: ForMember<Feeds>) {}

  @Query(() => [FeedType])
  feeds(@CurrentMember() member: Member) {
    return this.feedsFor(member).list();
  }

  @Mutation(() => FeedType, {
    description: 'Claims a setup token, and asks the bank for its accounts.',
  })
  connectFeed(@CurrentMember() member: Member, @Arg('data', () => FeedInputType) input: FeedInput) {
    return this.feedsFor(member).connect(input);
  }

  @Mutation(() => FeedType, {
    description: 'Says which account is which. Those left out are not fetched.',
  })
  linkFeed(
    @CurrentMember() member: Member,
    @Arg('id', () => ID) id: string,
    @Arg('links', () => [FeedLinkInputType]) links: FeedLinkInput[],
  ) {
    return this.feedsFor(member).link(id, links);
  }

  @Mutation(() => FeedType, {
    description: 'Fetches now. A failure at the service is told in the feed.',
  })
  fetchFeed(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    return this.feedsFor(member).fetch(id);
  }

  @Mutation(() => Boolean, { description: 'Forgets the access. The entries stay.' })
  async disconnectFeed(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    await this.feedsFor(member).disconnect(id);
    return true;
  }
}
