import { OutlayError, type Authentication, type CurrentSession, type Device } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface SignInValues {
  readonly email: string;
  readonly password: string;
  /** Null until the server asks for a second step. */
  readonly code: string | null;
  readonly isShared: boolean;
}

export class SignInFormViewModel extends FormViewModel<SignInValues> {
  static readonly inject = ['authentication', 'currentSession', 'device'] as const;

  constructor(
    private readonly authentication: Authentication,
    private readonly session: CurrentSession,
    private readonly device: Device,
  ) {
    super({ email: '', password: '', code: null, isShared: device.isShared });
  }

  protected async save({ email, password, code, isShared }: SignInValues): Promise<void> {
    this.device.isShared = isShared;
    try {
      const input = { email, password, ...(code ? { code } : {}) };
      this.session.begin(await this.authentication.signIn(input));
    } catch (thrown) {
      const asksForCode = thrown instanceof OutlayError && thrown.code === 'SECOND_STEP_REQUIRED';
      if (asksForCode) this.change('code', code ?? '');
      throw thrown;
    }
  }
}

declare module '@outlay/di' {
  interface Ports {
    signInForm: SignInFormViewModel;
  }
}
