import type { Unsubscribe } from '@outlay/domain';
import type { AnyVariables, Client } from '@urql/core';
import { send, type Operation } from './send';

/** The GraphQL API, as the signed-in member. */
export class Api {
  static readonly inject = ['memberClient'] as const;
  private readonly writeListeners = new Set<() => void>();

  constructor(private readonly client: Client) {}

  query<Data, Variables extends AnyVariables>(
    operation: Operation<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    return send(this.client, 'query', operation, variables);
  }

  async mutate<Data, Variables extends AnyVariables>(
    operation: Operation<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    const data = await send(this.client, 'mutation', operation, variables);
    this.announceWrite();
    return data;
  }

  announceWrite(): void {
    for (const listener of this.writeListeners) listener();
  }

  onWrite(listener: () => void): Unsubscribe {
    this.writeListeners.add(listener);
    return () => this.writeListeners.delete(listener);
  }
}

declare module '@outlay/di' {
  interface Ports {
    api: Api;
  }
}
