import type { Changes, Identities, IdentityStatus } from '@outlay/domain';
import { LiveViewModel } from '../state';

export class IdentityViewModel extends LiveViewModel<IdentityStatus> {
  static readonly inject = ['identities', 'changes'] as const;

  constructor(
    private readonly identities: Identities,
    changes: Changes,
  ) {
    super(changes);
  }

  protected load(): Promise<IdentityStatus> {
    return this.identities.status();
  }
}

declare module '@outlay/di' {
  interface Ports {
    identityViewModel: IdentityViewModel;
  }
}
