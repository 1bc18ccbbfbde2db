import type { NewApiToken, Security } from '@outlay/domain';
import { FormViewModel } from '../state';

export interface ApiTokenValues {
  readonly name: string;
  readonly isReadOnly: boolean;
}

export class ApiTokenFormViewModel extends FormViewModel<ApiTokenValues, NewApiToken> {
  static readonly inject = ['security'] as const;

  constructor(private readonly security: Security) {
    super({ name: '', isReadOnly: true });
  }

  protected save({ name, isReadOnly }: ApiTokenValues): Promise<NewApiToken> {
    return this.security.createApiToken(name, isReadOnly);
  }
}

declare module '@outlay/di' {
  interface Ports {
    apiTokenForm: ApiTokenFormViewModel;
  }
}
