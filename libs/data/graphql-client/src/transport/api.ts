import type { Unsubscribe } from '@outlay/domain';
import type { AnyVariables, Client, TypedDocumentNode } from '@urql/core';
import { dataOf } from './results';

/** The GraphQL API, as the signed-in member. */
export class Api {
  static readonly inject = ['memberClient'] as const;
  private readonly listeners = new Set<() => void>();
  private changeCount = 0;

  constructor(private readonly client: Client) {}

  async query<Data, Variables extends AnyVariables>(
    operation: TypedDocumentNode<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    const { changeCount } = this;
    const result = await this.client.query(operation, variables, { changeCount });
    // urql answers equal queries from one request, which may have left before the latest change.
    const isOutdated = result.operation.context.changeCount < changeCount;
    return isOutdated ? this.query(operation, variables) : dataOf(result);
  }

  async mutate<Data, Variables extends AnyVariables>(
    operation: TypedDocumentNode<Data, Variables>,
    variables: NoInfer<Variables>,
  ): Promise<Data> {
    const data = dataOf(await this.client.mutation(operation, variables));
    this.announceChange();
    return data;
  }

  /** Says that the household has changed, by our own write or by another member's. */
  announceChange(): void {
    this.changeCount++;
    for (const listener of this.listeners) listener();
  }

  onChange(listener: () => void): Unsubscribe {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
}

declare module '@outlay/di' {
  interface Ports {
    api: Api;
  }
}
