import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import type { BinItem } from '@outlay/domain';
import { DateTimeScalar } from '../scalars';

@ObjectType('BinItem', {
  description: 'What one deletion took away. acNumber is set when that was an account.',
})
export class BinItemType implements BinItem {
  @Field(() => ID) id!: string;
  @Field(() => String) title!: string;
  @Field(() => ID, { nullable: true }) acNumber!: string | null;
  @Field(() => Int) expenseCount!: number;
  @Field(() => DateTimeScalar) deletedAt!: Date;
  @Field(() => DateTimeScalar) expiresAt!: Date;
}
