import { Int, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { CalendarDate, ForMember, Member, RateInput, Rates } from '@outlay/domain';
import { DateScalar } from '../scalars';
import { Arg, CurrentMember } from '../server/parameters';
import { RateInputType, RateType } from './rate.types';

@Resolver()
export class RatesResolver {
  static readonly inject = ['ratesFor'] as const;

  constructor(private readonly ratesFor: ForMember<Rates>) {}

  @Query(() => [RateType], {
    description: 'Newest first. With no currency, the first of each in turn.',
  })
  rates(
    @CurrentMember() member: Member,
    @Arg('currency', () => String, { optional: true }) currency?: string,
    @Arg('first', () => Int, { defaultValue: 100 }) first?: number,
  ) {
    return this.ratesFor(member).list(currency ?? null, first);
  }

  @Mutation(() => RateType)
  setRate(@CurrentMember() member: Member, @Arg('data', () => RateInputType) input: RateInput) {
    return this.ratesFor(member).set(input);
  }

  @Mutation(() => Boolean)
  async deleteRate(
    @CurrentMember() member: Member,
    @Arg('currency', () => String) currency: string,
    @Arg('date', () => DateScalar) date: CalendarDate,
  ) {
    await this.ratesFor(member).delete(currency, date);
    return true;
  }

  @Mutation(() => Int, {
    description: 'Fetches now, if an owner has turned that on. Gives how many were new.',
  })
  fetchRates(@CurrentMember() member: Member) {
    return this.ratesFor(member).fetch();
  }
}
