import type { Members, Role } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface InvitationValues {
  readonly role: Role;
}

/** Its result is the link to pass on. */
export class InvitationFormViewModel extends FormViewModel<InvitationValues, string> {
  static readonly inject = ['members', 'baseUrl'] as const;

  constructor(
    private readonly members: Members,
    private readonly baseUrl: string,
  ) {
    super({ role: 'EDITOR' });
  }

  protected async save({ role }: InvitationValues): Promise<string> {
    const { token } = await this.members.invite(role);
    return `${this.baseUrl}/join#${token}`;
  }
}

declare module '@outlay/di' {
  interface Ports {
    invitationForm: InvitationFormViewModel;
  }
}
