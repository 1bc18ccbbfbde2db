import type { CurrentSession } from '@outlay/domain';
import { FormViewModel } from '../state';

/** A form with no fields. Signing out can fail, and then the member has to be told. */
export class SignOutFormViewModel extends FormViewModel<object> {
  static readonly inject = ['currentSession'] as const;

  constructor(private readonly session: CurrentSession) {
    super({});
  }

  protected save(): Promise<void> {
    return this.session.end();
  }
}

declare module '@outlay/di' {
  interface Ports {
    signOutForm: SignOutFormViewModel;
  }
}
