import type {
  Invitation,
  Members,
  NewInvitation,
  Person,
  Profile,
  ProfileChanges,
  Role,
} from '@outlay/domain';
import {
  ChangeRoleDocument,
  CreateInvitationDocument,
  InvitationsDocument,
  MeDocument,
  MembersDocument,
  RemoveMemberDocument,
  RevokeInvitationDocument,
  UpdateProfileDocument,
  type ProfileFragment,
} from '../generated/operations';
import { toHousehold } from '../households/to-household';
import type { Api } from '../transport/api';
import { toInstant } from '../transport/scalars';

export class GraphqlMembers implements Members {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async me(): Promise<Profile> {
    return toProfile((await this.api.query(MeDocument, {})).me);
  }

  async updateProfile(profile: ProfileChanges): Promise<Profile> {
    return toProfile((await this.api.mutate(UpdateProfileDocument, { profile })).updateProfile);
  }

  async list(): Promise<readonly Person[]> {
    return (await this.api.query(MembersDocument, {})).members;
  }

  async changeRole(memberId: string, role: Role): Promise<Person> {
    return (await this.api.mutate(ChangeRoleDocument, { memberId, role })).changeRole;
  }

  async remove(id: string): Promise<void> {
    await this.api.mutate(RemoveMemberDocument, { id });
  }

  async invite(role: Role): Promise<NewInvitation> {
    const { createInvitation: wire } = await this.api.mutate(CreateInvitationDocument, { role });
    return { ...wire, expiresAt: toInstant(wire.expiresAt) };
  }

  async invitations(): Promise<Invitation[]> {
    const { invitations } = await this.api.query(InvitationsDocument, {});
    return invitations.map((wire) => ({ ...wire, expiresAt: toInstant(wire.expiresAt) }));
  }

  async revokeInvitation(id: string): Promise<void> {
    await this.api.mutate(RevokeInvitationDocument, { id });
  }
}

function toProfile(wire: ProfileFragment): Profile {
  return { ...wire, household: toHousehold(wire.household) };
}
