import { ERROR_CODES, OutlayError } from '@outlay/domain';
import { createRequest, type AnyVariables, type Client, type TypedDocumentNode } from '@urql/core';

interface WireError {
  readonly message: string;
  readonly extensions?: Readonly<Record<string, unknown>>;
}

export type Operation<Data, Variables> = TypedDocumentNode<Data, Variables>;

let sent = 0;

/** Resolves with the data, or rejects with the error that the use case threw on the server. */
export async function send<Data, Variables extends AnyVariables>(
  client: Client,
  kind: 'query' | 'mutation',
  operation: Operation<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  // urql answers equal queries from one request, which may have left before the latest change.
  const request = { ...createRequest(operation, variables), key: ++sent };
  const source = kind === 'query' ? client.executeQuery(request) : client.executeMutation(request);
  const { data, error } = await source.toPromise();
  if (error || !data) throw toError(error?.graphQLErrors[0]);
  return data;
}

export function toError(error: WireError | undefined): OutlayError {
  if (!error)
    return new OutlayError(
      'UNAVAILABLE',
      'Outlay cannot be reached. Check the connection, and try again.',
    );
  const { code, field } = error.extensions ?? {};
  const known = ERROR_CODES.find((each) => each === code) ?? 'INTERNAL_SERVER_ERROR';
  return new OutlayError(known, error.message, typeof field === 'string' ? field : undefined);
}
