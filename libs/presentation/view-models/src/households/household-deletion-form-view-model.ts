import type { CurrentSession, Households } from '@outlay/domain';
import { FormViewModel } from '../state';

export class HouseholdDeletionFormViewModel extends FormViewModel<{ password: string }> {
  static readonly inject = ['households', 'currentSession'] as const;

  constructor(
    private readonly households: Households,
    private readonly session: CurrentSession,
  ) {
    super({ password: '' });
  }

  protected async save({ password }: { password: string }): Promise<void> {
    await this.households.delete(password);
    await this.session.end();
  }
}

declare module '@outlay/di' {
  interface Ports {
    householdDeletionForm: HouseholdDeletionFormViewModel;
  }
}
