import { Mutation, Query, Resolver } from '@nestjs/graphql';
import type { ForMember, Member, SampleData } from '@outlay/domain';
import { Asker } from '../server/parameters';

@Resolver()
export class SampleDataResolver {
  static readonly inject = ['sampleDataFor'] as const;

  constructor(private readonly sampleDataFor: ForMember<SampleData>) {}

  @Query(() => Boolean)
  hasSampleData(@Asker() member: Member) {
    return this.sampleDataFor(member).isPresent();
  }

  @Mutation(() => Boolean, { description: 'Fills an empty household with a made-up year.' })
  async addSampleData(@Asker() member: Member) {
    await this.sampleDataFor(member).add();
    return true;
  }

  @Mutation(() => Boolean, { description: 'What members entered or changed stays.' })
  async clearSampleData(@Asker() member: Member) {
    await this.sampleDataFor(member).clear();
    return true;
  }
}
