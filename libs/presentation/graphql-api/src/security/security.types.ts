import { Field, ID, ObjectType } from '@nestjs/graphql';
import type { ActiveSession, ApiToken, NewApiToken, TwoStepSetup } from '@outlay/domain';
import { DateTimeScalar } from '../scalars';

@ObjectType('ActiveSession')
export class ActiveSessionType implements ActiveSession {
  @Field(() => ID) id!: string;
  @Field(() => String) userAgent!: string;
  @Field(() => DateTimeScalar) createdAt!: Date;
  @Field(() => DateTimeScalar) refreshedAt!: Date;
  @Field(() => Boolean) isCurrent!: boolean;
}

@ObjectType('ApiToken')
export class ApiTokenType implements ApiToken {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => Boolean) isReadOnly!: boolean;
  @Field(() => DateTimeScalar) createdAt!: Date;
}

@ObjectType('NewApiToken', { description: 'The token is shown once.' })
export class NewApiTokenType extends ApiTokenType implements NewApiToken {
  @Field(() => String) token!: string;
}

@ObjectType('TwoStepSetup')
export class TwoStepSetupType implements TwoStepSetup {
  @Field(() => String) secret!: string;
  @Field(() => String) uri!: string;
}
