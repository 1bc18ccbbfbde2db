import type { Changes, Invitation, Members } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class InvitationsViewModel extends LiveViewModel<readonly Invitation[]> {
  static readonly inject = ['members', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly members: Members,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  revoke({ id }: Invitation): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.members.revokeInvitation(id);
      return 'That link no longer works.';
    });
  }

  protected load(): Promise<readonly Invitation[]> {
    return this.members.invitations();
  }

  protected override isEmpty(invitations: readonly Invitation[]): boolean {
    return invitations.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    invitationsViewModel: InvitationsViewModel;
  }
}
