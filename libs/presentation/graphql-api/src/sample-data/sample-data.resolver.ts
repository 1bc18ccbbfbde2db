import { Mutation, Query, Resolver } from '@nestjs/graphql';
import type { ForMember, Member, SampleData } from '@outlay/domain';
import { CurrentMember } from '../server/parameters';

@Resolver()
export class SampleDataResolver {
  static readonly inject = ['sampleDataFor'] as const;

  constructor(private readonly sampleDataFor: ForMember<SampleData>) {}

  @Query(() => Boolean)
  hasSampleData(@CurrentMember() member: Member) {
    return this.sampleDataFor(member).isPresent();
  }

  @Mutation(() => Boolean, { description: 'Fills an empty household with a made-up year.' })
  async addSampleData(@CurrentMember() member: Member) {
    await this.sampleDataFor(member).add();
    return true;
  }

  @Mutation(() => Boolean, { description: 'What members entered or changed stays.' })
  async clearSampleData(@CurrentMember() member: Member) {
    await this.sampleDataFor(member).clear();
    return true;
  }
}
