import { value } from '@outlay/di';
import { clientModule, type ClientModule } from '@outlay/di-scopes';
import { OutlayError } from '@outlay/domain';
import { ImportsClientModule, MemberClientModule } from '@outlay/graphql-client';

/** The composition root of `outlay import`: the browser's client, with a fixed token for a session. */
export function importModules(baseUrl: string, token: string): ClientModule[] {
  const refused = new OutlayError(
    'UNAUTHENTICATED',
    'The server refused OUTLAY_TOKEN. Make an API token on the Security screen.',
  );
  const FixedTokenModule = clientModule('FixedTokenModule', [
    value('baseUrl', baseUrl),
    value('httpEngine', fetch),
    value('tokenStore', { read: () => token, write: () => undefined }),
    value('currentSession', {
      state: { status: 'unknown' },
      subscribe: () => () => undefined,
      refresh: () => Promise.reject(refused),
      assume: () => undefined,
      begin: () => undefined,
      end: () => Promise.resolve(),
    }),
  ]);
  return [FixedTokenModule, MemberClientModule, ImportsClientModule];
}
