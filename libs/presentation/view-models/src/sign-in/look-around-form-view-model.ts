import type { Authentication, CurrentSession, LookAroundInput } from '@outlay/domain';
import { FormViewModel } from '../state';

/** A form with no fields to fill in: its values are what the browser says of the visitor. */
export class LookAroundFormViewModel extends FormViewModel<LookAroundInput> {
  static readonly inject = ['authentication', 'currentSession'] as const;

  constructor(
    input: LookAroundInput,
    private readonly authentication: Authentication,
    private readonly session: CurrentSession,
  ) {
    super(input);
  }

  protected async save(input: LookAroundInput): Promise<void> {
    this.session.begin(await this.authentication.lookAround(input));
  }
}

declare module '@outlay/di' {
  interface Ports {
    lookAroundFormFor: (input: LookAroundInput) => LookAroundFormViewModel;
  }
}
