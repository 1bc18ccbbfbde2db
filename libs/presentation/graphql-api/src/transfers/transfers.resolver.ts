import { ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { ForMember, Member, TransferChanges, TransferInput, Transfers } from '@outlay/domain';
import { Arg, Asker } from '../server/parameters';
import { TransferChangesType, TransferInputType, TransferType } from './transfer.types';

@Resolver()
export class TransfersResolver {
  static readonly inject = ['transfersFor'] as const;

  constructor(private readonly transfersFor: ForMember<Transfers>) {}

  @Query(() => TransferType, { nullable: true })
  transfer(@Asker() member: Member, @Arg('id', () => ID) id: string) {
    return this.transfersFor(member).find(id);
  }

  @Mutation(() => TransferType)
  createTransfer(
    @Asker() member: Member,
    @Arg('data', () => TransferInputType) input: TransferInput,
  ) {
    return this.transfersFor(member).create(input);
  }

  @Mutation(() => TransferType)
  updateTransfer(
    @Asker() member: Member,
    @Arg('transfer', () => TransferChangesType) changes: TransferChanges,
  ) {
    return this.transfersFor(member).update(changes);
  }
}
