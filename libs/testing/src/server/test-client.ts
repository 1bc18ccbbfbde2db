import { TokenStoreModule } from '@outlay/browser';
import { value, type Ports } from '@outlay/di';
import { clientModule, Scope } from '@outlay/di-scopes';
import { appClientModules, signInClientModules } from '@outlay/graphql-client';
import { WebSocket } from 'ws';

/** The browser's GraphQL client, in Node, for a real server. */
export function openClient(baseUrl: string, httpEngine = withCookies()): Scope {
  const NodeModule = clientModule('NodeModule', [
    value('baseUrl', baseUrl),
    value('httpEngine', httpEngine),
    value('socketEngine', WebSocket),
    value('tabs', { announce: () => undefined, subscribe: () => () => undefined }),
  ]);
  return Scope.open([NodeModule, TokenStoreModule, ...appClientModules, ...signInClientModules]);
}

/** `fetch`, with the one cookie that a browser would keep. Tabs share one of these. */
export function withCookies(): Ports['httpEngine'] {
  let cookie = '';
  return async (url, request) => {
    const headers = new Headers(request.headers);
    headers.set('cookie', cookie);
    const response = await fetch(url, { ...request, headers });
    cookie = response.headers.get('set-cookie')?.split(';')[0] ?? cookie;
    return response;
  };
}
