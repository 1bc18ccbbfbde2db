import { Mutation, Resolver } from '@nestjs/graphql';
import type { ForMember, HouseholdChanges, Households, Member } from '@outlay/domain';
import { Arg, CurrentMember } from '../server/parameters';
import { HouseholdChangesType, HouseholdType } from './household.types';

@Resolver()
export class HouseholdsResolver {
  static readonly inject = ['householdsFor'] as const;

  constructor(private readonly householdsFor: ForMember<Households>) {}

  @Mutation(() => HouseholdType)
  updateHousehold(
    @CurrentMember() member: Member,
    @Arg('household', () => HouseholdChangesType) changes: HouseholdChanges,
  ) {
    return this.householdsFor(member).update(changes);
  }

  @Mutation(() => Boolean, {
    description: 'Deletes the household, its members and all its data, for good.',
  })
  async deleteHousehold(
    @CurrentMember() member: Member,
    @Arg('password', () => String) password: string,
  ) {
    await this.householdsFor(member).delete(password);
    return true;
  }
}
