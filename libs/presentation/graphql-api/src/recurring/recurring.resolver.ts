import { ID, Int, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { ForMember, Member, Recurring, RecurringInput } from '@outlay/domain';
import { Arg, CurrentMember } from '../server/parameters';
import { RecurringEntryType, RecurringInputType, UpcomingEntryType } from './recurring.types';

@Resolver()
export class RecurringResolver {
  static readonly inject = ['recurringFor'] as const;

  constructor(private readonly recurringFor: ForMember<Recurring>) {}

  @Query(() => [RecurringEntryType])
  recurringEntries(@CurrentMember() member: Member) {
    return this.recurringFor(member).list();
  }

  @Query(() => [UpcomingEntryType], {
    description: 'What falls due in the next days, soonest first.',
  })
  upcomingEntries(@CurrentMember() member: Member, @Arg('days', () => Int) days: number) {
    return this.recurringFor(member).upcoming(days);
  }

  @Mutation(() => RecurringEntryType, { description: 'Posts at once what is already due.' })
  saveRecurringEntry(
    @CurrentMember() member: Member,
    @Arg('data', () => RecurringInputType) input: RecurringInput,
  ) {
    return this.recurringFor(member).save(input);
  }

  @Mutation(() => Boolean, { description: 'What it has posted stays.' })
  async deleteRecurringEntry(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    await this.recurringFor(member).delete(id);
    return true;
  }
}
