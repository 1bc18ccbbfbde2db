import { Field, ID, InputType, ObjectType } from '@nestjs/graphql';
import type { Account, AccountInput, Currency, Decimal, Money } from '@outlay/domain';
import { DecimalScalar } from '../scalars';

@ObjectType('Account')
export class AccountType implements Account {
  @Field(() => ID) acNumber!: string;
  @Field(() => String) nickName!: string;
  @Field(() => String) currency!: Currency;
  @Field(() => DecimalScalar) balance!: Money;
}

@InputType('AccountInput', {
  description:
    'acNumber is unique in a household; left out, the next free number is taken. balance is what the account holds now: setting it moves the opening balance. currency defaults to the household’s.',
})
export class AccountInputType implements AccountInput {
  @Field(() => ID, { nullable: true }) acNumber?: string;
  @Field(() => String, { nullable: true }) nickName?: string;
  @Field(() => DecimalScalar, { nullable: true }) balance?: Decimal;
  @Field(() => String, { nullable: true }) currency?: string;

  @Field(() => String, {
    nullable: true,
    description: 'A repeat changes what the first try made, and makes no other.',
  })
  idempotencyKey?: string;
}
