import { Field, ID, InputType, ObjectType } from '@nestjs/graphql';
import type {
  BudgetInput,
  BudgetLine,
  BudgetMonth,
  CalendarDate,
  Decimal,
  Money,
} from '@outlay/domain';
import { ConvertedType } from '../rates/rate.types';
import { DateScalar, DecimalScalar } from '../scalars';

@ObjectType('BudgetLine', { description: 'A parent’s spending includes its children’s.' })
class BudgetLineType implements BudgetLine {
  @Field(() => ID) categoryId!: string;
  @Field(() => DecimalScalar, { nullable: true }) budgeted!: Money | null;
  @Field(() => Boolean) carriesOver!: boolean;
  @Field(() => DecimalScalar) carried!: Money;
  @Field(() => DecimalScalar) spent!: Money;
  @Field(() => DecimalScalar, { nullable: true }) left!: Money | null;
}

@ObjectType('BudgetMonth', {
  description: 'The totals count a subcategory’s budget only where its parent has none.',
})
export class BudgetMonthType extends ConvertedType implements BudgetMonth {
  @Field(() => DateScalar) month!: CalendarDate;
  @Field(() => [BudgetLineType]) lines!: BudgetLine[];
  @Field(() => DecimalScalar) budgeted!: Money;
  @Field(() => DecimalScalar) carried!: Money;
  @Field(() => DecimalScalar) spent!: Money;
  @Field(() => DecimalScalar) left!: Money;
  @Field(() => DecimalScalar) unbudgeted!: Money;
}

@InputType('BudgetInput', {
  description: 'month is any day in it. Left out, carriesOver stays as it was for the category.',
})
export class BudgetInputType implements BudgetInput {
  @Field(() => ID) categoryId!: string;
  @Field(() => DateScalar) month!: CalendarDate;
  @Field(() => DecimalScalar) amount!: Decimal;
  @Field(() => Boolean, { nullable: true }) carriesOver?: boolean;
}
