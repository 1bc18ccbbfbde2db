import type { Security } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface PasswordValues {
  readonly currentPassword: string;
  readonly newPassword: string;
}

export class PasswordFormViewModel extends FormViewModel<PasswordValues> {
  static readonly inject = ['security'] as const;

  constructor(private readonly security: Security) {
    super({ currentPassword: '', newPassword: '' });
  }

  protected save({ currentPassword, newPassword }: PasswordValues): Promise<void> {
    return this.security.changePassword(currentPassword, newPassword);
  }
}

declare module '@outlay/di' {
  interface Ports {
    passwordForm: PasswordFormViewModel;
  }
}
