import type { Security, TwoStepSetup } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface TwoStepValues {
  readonly password: string;
  /** Null until the password has been accepted. */
  readonly setup: TwoStepSetup | null;
  readonly code: string;
}

/** Is submitted twice: with the password, then with a code. That yields the recovery codes. */
export class TwoStepFormViewModel extends FormViewModel<TwoStepValues, readonly string[] | null> {
  static readonly inject = ['security'] as const;

  constructor(private readonly security: Security) {
    super({ password: '', setup: null, code: '' });
  }

  protected async save({
    password,
    setup,
    code,
  }: TwoStepValues): Promise<readonly string[] | null> {
    if (setup) return this.security.confirmTwoStep(code);
    this.change('setup', await this.security.beginTwoStep(password));
    return null;
  }
}

declare module '@outlay/di' {
  interface Ports {
    twoStepForm: TwoStepFormViewModel;
  }
}
