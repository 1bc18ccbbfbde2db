import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import type { Receipt } from '@outlay/domain';

@ObjectType('Receipt', {
  description: 'Add one with POST /expenses/ID/receipts, and read it with GET /receipts/ID.',
})
export class ReceiptType implements Receipt {
  @Field(() => ID) id!: string;
  @Field(() => ID) expenseId!: string;
  @Field(() => String) name!: string;
  @Field(() => String) mediaType!: string;
  @Field(() => Int) size!: number;
}
