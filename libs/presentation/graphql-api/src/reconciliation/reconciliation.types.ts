import { Field, ID, InputType, ObjectType } from '@nestjs/graphql';
import { CAUSE_KINDS } from '@outlay/domain';
import type {
  AccountReview,
  Agreement,
  BalanceInput,
  CalendarDate,
  Cause,
  CauseKind,
  Currency,
  Decimal,
  Expense,
  ExplainedDiscrepancy,
  GivenBalance,
  Mend,
  Money,
  Period,
} from '@outlay/domain';
import { ExpenseType } from '../expenses/expense.types';
import { DateScalar, DecimalScalar } from '../scalars';
import { enumOf } from '../server/enum-of';

const CauseKindEnum = enumOf('CauseKind', CAUSE_KINDS);

@ObjectType('Agreement', {
  description:
    'The latest balance that the bank gave. difference is its movement since the first such balance, less the ledger’s.',
})
export class AgreementType implements Agreement {
  @Field(() => ID) acNumber!: string;
  @Field(() => String) currency!: Currency;
  @Field(() => DateScalar) date!: CalendarDate;
  @Field(() => DecimalScalar) bank!: Money;
  @Field(() => Boolean, { description: 'False when a member gave that balance.' })
  isFromBank!: boolean;
  @Field(() => DecimalScalar, { description: 'What the ledger has for that day.' }) ledger!: Money;
  @Field(() => DecimalScalar) difference!: Money;
}

@ObjectType('Gap', {
  description: 'The last day before it that a statement has, and the first after it.',
})
class GapType implements Period {
  @Field(() => DateScalar) from!: CalendarDate;
  @Field(() => DateScalar) to!: CalendarDate;
}

@ObjectType('Cause')
class CauseType implements Cause {
  @Field(() => CauseKindEnum) kind!: CauseKind;
  @Field(() => ExpenseType, { nullable: true }) expense!: Expense | null;
  @Field(() => ExpenseType, { nullable: true, description: 'What a doubled entry repeats.' })
  other!: Expense | null;
  @Field(() => GapType, { nullable: true }) period!: Period | null;
}

@ObjectType('Discrepancy', {
  description:
    'The bank moved this much more than the ledger, after from and up to to. With no from, it was there at the first balance.',
})
class DiscrepancyType implements ExplainedDiscrepancy {
  @Field(() => DateScalar, { nullable: true }) from!: CalendarDate | null;
  @Field(() => DateScalar) to!: CalendarDate;
  @Field(() => DecimalScalar) amount!: Money;
  @Field(() => [CauseType]) causes!: Cause[];
}

@ObjectType('GivenBalance')
class GivenBalanceType implements GivenBalance {
  @Field(() => ID) id!: string;
  @Field(() => DateScalar) date!: CalendarDate;
  @Field(() => DecimalScalar) amount!: Money;
}

@ObjectType('AccountReview')
export class AccountReviewType implements AccountReview {
  @Field(() => String) currency!: Currency;
  @Field(() => DecimalScalar) clearedBalance!: Money;
  @Field(() => [GivenBalanceType]) givenBalances!: GivenBalance[];
  @Field(() => [DiscrepancyType]) discrepancies!: ExplainedDiscrepancy[];
}

@InputType('BalanceInput')
export class BalanceInputType implements BalanceInput {
  @Field(() => ID) acNumber!: string;
  @Field(() => DateScalar) date!: CalendarDate;
  @Field(() => DecimalScalar) amount!: Decimal;
}

@InputType('MendInput', { description: 'One of the causes that accountReview gave.' })
export class MendInputType implements Mend {
  @Field(() => ID) acNumber!: string;
  @Field(() => CauseKindEnum) kind!: CauseKind;
  @Field(() => ID) expenseId!: string;
}
