import { Field, ID, Int, ObjectType } from '@nestjs/graphql';
import type {
  CalendarDate,
  Currency,
  Money,
  Payee,
  ScheduleUnit,
  Subscription,
} from '@outlay/domain';
import { PayeeType } from '../payees/payee.types';
import { ScheduleUnitEnum } from '../recurring/recurring.types';
import { DateScalar, DecimalScalar } from '../scalars';

@ObjectType('RecurringSuggestion', {
  description: 'A payment or an income that the ledger shows to be regular, at its latest amount.',
})
export class SubscriptionType implements Subscription {
  @Field(() => PayeeType) payee!: Payee;
  @Field(() => ID) acNumber!: string;
  @Field(() => Boolean) isIncome!: boolean;
  @Field(() => ID, { nullable: true }) categoryId!: string | null;
  @Field(() => DecimalScalar) amount!: Money;
  @Field(() => String) currency!: Currency;
  @Field(() => Int) every!: number;
  @Field(() => ScheduleUnitEnum) unit!: ScheduleUnit;
  @Field(() => DecimalScalar) yearly!: Money;
  @Field(() => DecimalScalar, { nullable: true, description: 'If the price has just changed.' })
  previousAmount!: Money | null;
  @Field(() => DateScalar) lastDate!: CalendarDate;
  @Field(() => DateScalar) nextDate!: CalendarDate;
  @Field(() => Boolean, { description: 'The account has later entries, and the next is not one.' })
  isOverdue!: boolean;
  @Field(() => ID, { nullable: true, description: 'The schedule that covers it.' })
  recurringId!: string | null;
}
