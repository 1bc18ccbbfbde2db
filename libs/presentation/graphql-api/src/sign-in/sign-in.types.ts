import { Field, ID, InputType, ObjectType } from '@nestjs/graphql';
import type {
  InvitationPreview,
  LookAroundInput,
  Role,
  Session,
  SignInInput,
  SignUpInput,
  SignUpPolicy,
} from '@outlay/domain';
import { RoleEnum } from '../members/member.types';

@ObjectType('Session', {
  description: 'The access token lasts 15 minutes. A cookie holds the means to renew it.',
})
export class SessionType implements Session {
  @Field(() => String) accessToken!: string;
  @Field(() => ID) memberId!: string;
}

@ObjectType('SignUpPolicy')
export class SignUpPolicyType implements SignUpPolicy {
  @Field(() => Boolean) isFirstVisit!: boolean;
  @Field(() => Boolean) isOpen!: boolean;
}

@ObjectType('InvitationPreview')
export class InvitationPreviewType implements InvitationPreview {
  @Field(() => String) householdName!: string;
  @Field(() => RoleEnum) role!: Role;
}

@InputType('SignUpInput', {
  description:
    'Starts a household, in USD and UTC unless told otherwise, or joins one by invitation.',
})
export class SignUpInputType implements SignUpInput {
  @Field(() => String) email!: string;
  @Field(() => String) password!: string;
  @Field(() => String) name!: string;
  @Field(() => String, { nullable: true }) currency?: string;
  @Field(() => String, { nullable: true }) timeZone?: string;
  @Field(() => String, { nullable: true }) invitation?: string;
}

@InputType('LookAroundInput')
export class LookAroundInputType implements LookAroundInput {
  @Field(() => String, { nullable: true }) currency?: string;
  @Field(() => String, { nullable: true }) timeZone?: string;
}

@InputType('SignInInput', {
  description: 'code is the second step, which SECOND_STEP_REQUIRED asks for.',
})
export class SignInInputType implements SignInInput {
  @Field(() => String) email!: string;
  @Field(() => String) password!: string;
  @Field(() => String, { nullable: true }) code?: string;
}
