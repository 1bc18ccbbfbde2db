import type { Ports } from '@outlay/di';
import type { CurrentSession, TokenStore } from '@outlay/domain';
import { ViewModel } from '../state';
import { EXAMPLES } from './examples';

/** Sends what is typed into GraphiQL as the signed-in member, and hands back the bare answer. */
export class ExplorerViewModel extends ViewModel<{ readonly examples: readonly string[] }> {
  static readonly inject = ['httpEngine', 'baseUrl', 'tokenStore', 'currentSession'] as const;

  constructor(
    private readonly http: Ports['httpEngine'],
    private readonly baseUrl: string,
    private readonly tokens: TokenStore,
    private readonly session: CurrentSession,
  ) {
    super({ examples: EXAMPLES });
  }

  async send(operation: object): Promise<string> {
    const answer = await this.post(operation);
    if (!answer.includes('"code":"UNAUTHENTICATED"')) return answer;
    await this.session.refresh();
    return this.post(operation);
  }

  private async post(operation: object): Promise<string> {
    const response = await this.http(`${this.baseUrl}/graphql`, {
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        authorization: `Bearer ${this.tokens.read() ?? ''}`,
      },
      body: JSON.stringify(operation),
    });
    return response.text();
  }
}

declare module '@outlay/di' {
  interface Ports {
    explorerViewModel: ExplorerViewModel;
  }
}
