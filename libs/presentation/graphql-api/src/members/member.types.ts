import { Field, ID, InputType, ObjectType } from '@nestjs/graphql';
import { ROLES, THEMES } from '@outlay/domain';
import type {
  Household,
  Invitation,
  NewInvitation,
  Person,
  Profile,
  ProfileChanges,
  Role,
  Theme,
} from '@outlay/domain';
import { HouseholdType } from '../households/household.types';
import { DateTimeScalar } from '../scalars';
import { enumOf } from '../server/enum-of';

export const RoleEnum = enumOf('Role', ROLES);
const ThemeEnum = enumOf('Theme', THEMES);

@ObjectType('Member')
export class PersonType implements Person {
  @Field(() => ID) id!: string;
  @Field(() => String) name!: string;
  @Field(() => String) email!: string;
  @Field(() => RoleEnum) role!: Role;
}

@ObjectType('Profile')
export class ProfileType extends PersonType implements Profile {
  @Field(() => String, { nullable: true }) locale!: string | null;
  @Field(() => ThemeEnum) theme!: Theme;
  @Field(() => Boolean) hasTwoStep!: boolean;
  @Field(() => HouseholdType) household!: Household;
}

@InputType('ProfileChanges', { description: 'A null locale follows the browser.' })
export class ProfileChangesType implements ProfileChanges {
  @Field(() => String, { nullable: true }) name?: string;
  @Field(() => String, { nullable: true }) locale?: string | null;
  @Field(() => ThemeEnum, { nullable: true }) theme?: Theme;
}

@ObjectType('Invitation')
export class InvitationType implements Invitation {
  @Field(() => ID) id!: string;
  @Field(() => RoleEnum) role!: Role;
  @Field(() => DateTimeScalar) expiresAt!: Date;
}

@ObjectType('NewInvitation', {
  description: 'The token is shown once, and works once, as SignUpInput.invitation.',
})
export class NewInvitationType extends InvitationType implements NewInvitation {
  @Field(() => String) token!: string;
}
