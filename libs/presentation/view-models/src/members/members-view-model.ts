import type { Changes, CurrentSession, Members, Person, Role } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export class MembersViewModel extends LiveViewModel<readonly Person[]> {
  static readonly inject = ['members', 'currentSession', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly members: Members,
    private readonly session: CurrentSession,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  changeRole({ id, name }: Person, role: Role): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.members.changeRole(id, role);
      return `${name} now has the role of ${role.toLowerCase()}.`;
    });
  }

  remove({ id, name }: Person): Promise<boolean> {
    return this.notices.attempt(async () => {
      await this.members.remove(id);
      const { state } = this.session;
      if (state.status === 'signedIn' && state.memberId === id) await this.session.end();
      return `Removed ${name}.`;
    });
  }

  protected load(): Promise<readonly Person[]> {
    return this.members.list();
  }
}

declare module '@outlay/di' {
  interface Ports {
    membersViewModel: MembersViewModel;
  }
}
