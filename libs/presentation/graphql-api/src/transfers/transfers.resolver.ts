import { ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { ForMember, Member, TransferChanges, TransferInput, Transfers } from '@outlay/domain';
import { Arg, CurrentMember } from '../server/parameters';
import { TransferChangesType, TransferInputType, TransferType } from './transfer.types';

@Resolver()
export class TransfersResolver {
  static readonly inject = ['transfersFor'] as const;

  constructor(private readonly transfersFor: ForMember<Transfers>) {}

  @Query(() => TransferType, { nullable: true })
  transfer(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    return this.transfersFor(member).find(id);
  }

  @Mutation(() => TransferType)
  createTransfer(
    @CurrentMember() member: Member,
    @Arg('data', () => TransferInputType) input: TransferInput,
  ) {
    return this.transfersFor(member).create(input);
  }

  @Mutation(() => TransferType)
  updateTransfer(
    @CurrentMember() member: Member,
    @Arg('transfer', () => TransferChangesType) changes: TransferChanges,
  ) {
    return this.transfersFor(member).update(changes);
  }
}
