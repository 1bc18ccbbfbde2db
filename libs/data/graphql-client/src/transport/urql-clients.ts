import type { Ports } from '@outlay/di';
import { Client, fetchExchange, type Exchange, type Operation } from '@urql/core';
import { authExchange } from '@urql/exchange-auth';
import type { Bearer } from './bearer';

/** Never authenticates, so it can do the refreshing without waiting on itself. */
export function createPublicClient(baseUrl: string, engine: Ports['httpEngine']): Client {
  return createClient(baseUrl, engine, []);
}

/** Adds the access token. When that is refused, it holds requests back, renews it, and retries. */
export function createMemberClient(
  baseUrl: string,
  engine: Ports['httpEngine'],
  bearer: Bearer,
): Client {
  let refused: string | null = null;
  const authenticate = authExchange((utilities) =>
    Promise.resolve({
      addAuthToOperation: (operation) =>
        utilities.appendHeaders(operation, { authorization: bearer.header }),
      willAuthError: () => bearer.isMissing,
      didAuthError: ({ graphQLErrors }, operation) => {
        const isRefused = graphQLErrors.some(
          ({ extensions }) => extensions.code === 'UNAUTHENTICATED',
        );
        if (isRefused) refused = headerOf(operation);
        return isRefused;
      },
      refreshAuth: () => bearer.renew(refused),
    }),
  );
  return createClient(baseUrl, engine, [authenticate]);
}

/** No exchange caches: `AnswerCache` does, since an answer's age has to be known. */
function createClient(baseUrl: string, engine: Ports['httpEngine'], exchanges: Exchange[]): Client {
  const url = `${baseUrl}/graphql`;
  return new Client({
    url,
    // A GET would put what someone searched for into a proxy's log.
    preferGetMethod: false,
    fetch: (_url, request = {}) => engine(url, request),
    exchanges: [...exchanges, fetchExchange],
  });
}

function headerOf({ context: { fetchOptions } }: Operation): string | null {
  const options = typeof fetchOptions === 'function' ? fetchOptions() : fetchOptions;
  return new Headers(options?.headers).get('authorization');
}

declare module '@outlay/di' {
  // One type under two keys: the key is the qualifier.
  interface Ports {
    publicClient: Client;
    memberClient: Client;
  }
}
