import type { Security } from '@outlay/domain';
import { FormViewModel } from '../state';

export class TwoStepOffFormViewModel extends FormViewModel<{ password: string }> {
  static readonly inject = ['security'] as const;

  constructor(private readonly security: Security) {
    super({ password: '' });
  }

  protected save({ password }: { password: string }): Promise<void> {
    return this.security.disableTwoStep(password);
  }
}

declare module '@outlay/di' {
  interface Ports {
    twoStepOffForm: TwoStepOffFormViewModel;
  }
}
