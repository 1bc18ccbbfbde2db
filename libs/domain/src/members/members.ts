import type { ForMember, Person, Profile, Role, Theme } from './member';

export const INVITATION_DAYS = 7;

export interface ProfileChanges {
  readonly name?: string;
  readonly locale?: string | null;
  readonly theme?: Theme;
}

export interface Invitation {
  readonly id: string;
  readonly role: Role;
  readonly expiresAt: Date;
}

export interface NewInvitation extends Invitation {
  /** Shown once. It goes in the link, and comes back as `SignUpInput.invitation`. */
  readonly token: string;
}

export interface Members {
  me(): Promise<Profile>;
  updateProfile(changes: ProfileChanges): Promise<Profile>;
  list(): Promise<readonly Person[]>;
  changeRole(id: string, role: Role): Promise<Person>;
  /** An owner removes anyone, and anyone may remove themselves, but never the last owner. */
  remove(id: string): Promise<void>;
  invite(role: Role): Promise<NewInvitation>;
  invitations(): Promise<readonly Invitation[]>;
  revokeInvitation(id: string): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    members: Members;
    membersFor: ForMember<Members>;
  }
}
