import { ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { ForMember, Member, Receipts } from '@outlay/domain';
import { Arg, CurrentMember } from '../server/parameters';
import { ReceiptType } from './receipt.types';

@Resolver()
export class ReceiptsResolver {
  static readonly inject = ['receiptsFor'] as const;

  constructor(private readonly receiptsFor: ForMember<Receipts>) {}

  @Query(() => [ReceiptType])
  receipts(@CurrentMember() member: Member, @Arg('expenseId', () => ID) expenseId: string) {
    return this.receiptsFor(member).list(expenseId);
  }

  @Mutation(() => Boolean)
  async deleteReceipt(@CurrentMember() member: Member, @Arg('id', () => ID) id: string) {
    await this.receiptsFor(member).delete(id);
    return true;
  }
}
