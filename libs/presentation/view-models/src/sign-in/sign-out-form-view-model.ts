import type { CurrentSession, Device } from '@outlay/domain';
import { FormViewModel } from '../state';

/** A form with no fields. Signing out can fail, and then the member has to be told. */
export class SignOutFormViewModel extends FormViewModel<object> {
  static readonly inject = ['currentSession', 'device'] as const;

  constructor(
    private readonly session: CurrentSession,
    private readonly device: Device,
  ) {
    super({});
  }

  protected async save(): Promise<void> {
    await this.session.end();
    // The member was warned of what is unsent, so not even the page holds on to it.
    await this.device.forget();
  }
}

declare module '@outlay/di' {
  interface Ports {
    signOutForm: SignOutFormViewModel;
  }
}
