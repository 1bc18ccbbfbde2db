import type { Authentication, CurrentSession } from '@outlay/domain';
import { FormViewModel } from '../state';

/** A visitor joins a household by invitation, or starts one where they are. */
export type SignUpStart =
  { readonly invitation: string } | { readonly currency: string; readonly timeZone: string };

export interface SignUpValues {
  readonly name: string;
  readonly email: string;
  readonly password: string;
  readonly currency: string;
}

export class SignUpFormViewModel extends FormViewModel<SignUpValues> {
  static readonly inject = ['authentication', 'currentSession'] as const;

  constructor(
    private readonly origin: SignUpStart,
    private readonly authentication: Authentication,
    private readonly session: CurrentSession,
  ) {
    super({
      name: '',
      email: '',
      password: '',
      currency: 'currency' in origin ? origin.currency : '',
    });
  }

  protected async save({ currency, ...person }: SignUpValues): Promise<void> {
    const household = 'invitation' in this.origin ? this.origin : { ...this.origin, currency };
    this.session.begin(await this.authentication.signUp({ ...person, ...household }));
  }
}

declare module '@outlay/di' {
  interface Ports {
    signUpFormFor: (origin: SignUpStart) => SignUpFormViewModel;
  }
}
