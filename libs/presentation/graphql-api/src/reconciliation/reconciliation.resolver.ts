import { ID, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type {
  Account,
  BalanceInput,
  CalendarDate,
  ForMember,
  Member,
  Mend,
  Reconciliation,
} from '@outlay/domain';
import { AccountType } from '../accounts/account.types';
import { DateScalar } from '../scalars';
import { batched } from '../server/batch';
import { Arg, CurrentMember } from '../server/parameters';
import {
  AccountReviewType,
  AgreementType,
  BalanceInputType,
  MendInputType,
} from './reconciliation.types';

@Resolver(() => AccountType)
export class ReconciliationResolver {
  static readonly inject = ['reconciliationFor'] as const;
  private readonly loadAgreement;

  constructor(private readonly reconciliationFor: ForMember<Reconciliation>) {
    this.loadAgreement = batched(
      (member) => reconciliationFor(member).agreements(),
      ({ acNumber }) => acNumber,
    );
  }

  @ResolveField(() => AgreementType, {
    nullable: true,
    description: 'Null until a statement or a member has given a balance.',
  })
  agreement(@CurrentMember() member: Member, @Parent() { acNumber }: Account) {
    return this.loadAgreement(member, acNumber);
  }

  @Query(() => [AgreementType], { description: 'For each account that has been given a balance.' })
  agreements(@CurrentMember() member: Member) {
    return this.reconciliationFor(member).agreements();
  }

  @Query(() => AccountReviewType, {
    description: 'Where an account and its bank parted, and the likely causes.',
  })
  accountReview(@CurrentMember() member: Member, @Arg('acNumber', () => ID) acNumber: string) {
    return this.reconciliationFor(member).review(acNumber);
  }

  @Mutation(() => Boolean, { description: 'A balance to check the ledger against.' })
  async giveBalance(
    @CurrentMember() member: Member,
    @Arg('data', () => BalanceInputType) input: BalanceInput,
  ) {
    await this.reconciliationFor(member).giveBalance(input);
    return true;
  }

  @Mutation(() => Boolean)
  async removeBalance(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    await this.reconciliationFor(member).removeBalance(id);
    return true;
  }

  @Mutation(() => Boolean, {
    description: 'Moves the opening balance so that the account holds the latest balance given.',
  })
  async adoptBalance(@CurrentMember() member: Member, @Arg('acNumber', () => ID) acNumber: string) {
    await this.reconciliationFor(member).adoptBalance(acNumber);
    return true;
  }

  @Mutation(() => Boolean)
  async mendDiscrepancy(
    @CurrentMember() member: Member,
    @Arg('cause', () => MendInputType) cause: Mend,
  ) {
    await this.reconciliationFor(member).mend(cause);
    return true;
  }

  @Mutation(() => Boolean, {
    description: 'Enters an adjustment for the discrepancy that ends on this day.',
  })
  async adjustBalance(
    @CurrentMember() member: Member,
    @Arg('acNumber', () => ID) acNumber: string,
    @Arg('date', () => DateScalar) date: CalendarDate,
  ) {
    await this.reconciliationFor(member).adjust(acNumber, date);
    return true;
  }

  @Mutation(() => Boolean, {
    description: 'Marks entries as cleared, or not. One that a statement holds keeps its stage.',
  })
  async tickExpenses(
    @CurrentMember() member: Member,
    @Arg('ids', () => [ID]) ids: string[],
    @Arg('isCleared', () => Boolean) isCleared: boolean,
  ) {
    await this.reconciliationFor(member).tick(ids, isCleared);
    return true;
  }
}
