import type { ActiveSession, ApiToken, Changes, Security } from '@outlay/domain';
import { LiveViewModel } from '../state';
import type { NoticesViewModel } from '../workspace';

export interface WaysIn {
  readonly sessions: readonly ActiveSession[];
  readonly apiTokens: readonly ApiToken[];
}

export class SecurityViewModel extends LiveViewModel<WaysIn> {
  static readonly inject = ['security', 'noticesViewModel', 'changes'] as const;

  constructor(
    private readonly security: Security,
    private readonly notices: NoticesViewModel,
    changes: Changes,
  ) {
    super(changes);
  }

  endSession({ id }: ActiveSession): Promise<boolean> {
    return this.notices.attempt(() =>
      this.security.endSession(id).then(() => 'That browser is signed out.'),
    );
  }

  revoke({ id, name }: ApiToken): Promise<boolean> {
    return this.notices.attempt(() =>
      this.security.revokeApiToken(id).then(() => `Revoked ${name}.`),
    );
  }

  protected async load(): Promise<WaysIn> {
    const [sessions, apiTokens] = await Promise.all([
      this.security.sessions(),
      this.security.apiTokens(),
    ]);
    return { sessions, apiTokens };
  }
}

declare module '@outlay/di' {
  interface Ports {
    securityViewModel: SecurityViewModel;
  }
}
