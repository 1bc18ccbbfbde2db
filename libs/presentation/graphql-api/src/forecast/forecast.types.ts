import { Field, ID, ObjectType } from '@nestjs/graphql';
import type {
  CalendarDate,
  Currency,
  Forecast,
  ForecastPoint,
  Money,
  Shortfall,
} from '@outlay/domain';
import { ConvertedType } from '../rates/rate.types';
import { DateScalar, DecimalScalar } from '../scalars';

@ObjectType('ForecastPoint')
export class ForecastPointType implements ForecastPoint {
  @Field(() => DateScalar) date!: CalendarDate;
  @Field(() => DecimalScalar) amount!: Money;
  @Field(() => DecimalScalar, { description: 'If everyday spending goes on as it has.' })
  afterUsualSpending!: Money;
}

@ObjectType('Shortfall', {
  description: 'An account’s first day below zero. Not for cards and loans.',
})
class ShortfallType implements Shortfall {
  @Field(() => ID) acNumber!: string;
  @Field(() => DateScalar) date!: CalendarDate;
  @Field(() => DecimalScalar) amount!: Money;
  @Field(() => String) currency!: Currency;
}

@ObjectType('Outlook')
export class OutlookType extends ConvertedType implements Forecast {
  @Field(() => [ForecastPointType]) points!: ForecastPoint[];
  @Field(() => [ShortfallType]) shortfalls!: Shortfall[];
}
