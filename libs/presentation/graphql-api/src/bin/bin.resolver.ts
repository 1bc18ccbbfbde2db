import { ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { Bin, ForMember, Member } from '@outlay/domain';
import { Arg, CurrentMember } from '../server/parameters';
import { BinItemType } from './bin.types';

@Resolver()
export class BinResolver {
  static readonly inject = ['binFor'] as const;

  constructor(private readonly binFor: ForMember<Bin>) {}

  @Query(() => [BinItemType], {
    description: 'What was deleted in the last 30 days, newest first.',
  })
  bin(@CurrentMember() member: Member) {
    return this.binFor(member).list();
  }

  @Mutation(() => Boolean)
  async restoreBinItem(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    await this.binFor(member).restore(id);
    return true;
  }

  @Mutation(() => Boolean, { description: 'Deletes it for good.' })
  async discardBinItem(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    await this.binFor(member).discard(id);
    return true;
  }
}
