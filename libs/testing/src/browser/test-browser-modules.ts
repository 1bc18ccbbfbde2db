import {
  BaseUrlModule,
  BrowserClockModule,
  HttpEngineModule,
  MemoryTokenStore,
  TabsModule,
  TokenStoreModule,
} from '@outlay/browser';
import { bind, factory, swap, value } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ChangesClientModule } from '@outlay/graphql-client';
import { appModules, signInModules } from '@outlay/web';
import { FixedClock, ManualChanges } from '@outlay/fakes';
import { ScriptedHttp } from './scripted-http';

const TestBaseUrlModule = clientModule('TestBaseUrlModule', [
  value('baseUrl', 'http://outlay.test'),
]);

const ScriptedHttpModule = clientModule('ScriptedHttpModule', [
  bind('scriptedHttp', ScriptedHttp),
  factory('httpEngine', ['scriptedHttp'], ({ engine }) => engine),
]);

const TestTokenStoreModule = clientModule('TestTokenStoreModule', [
  factory('tokenStore', [], function signedInTokenStore() {
    const tokens = new MemoryTokenStore();
    tokens.write('test-token');
    return tokens;
  }),
]);

const LoneTabModule = clientModule('LoneTabModule', [
  value('tabs', { announce: () => undefined, subscribe: () => () => undefined }),
]);

const FixedBrowserClockModule = clientModule('FixedBrowserClockModule', [
  bind('clock', FixedClock),
]);

const ManualChangesModule = clientModule('ManualChangesModule', [bind('changes', ManualChanges)]);

/** The browser's production lists, with each edge of the page swapped for one that a test holds. */
export const testBrowserModules = swap(
  [...appModules, ...signInModules],
  [BaseUrlModule, TestBaseUrlModule],
  [HttpEngineModule, ScriptedHttpModule],
  [TokenStoreModule, TestTokenStoreModule],
  [TabsModule, LoneTabModule],
  [BrowserClockModule, FixedBrowserClockModule],
  [ChangesClientModule, ManualChangesModule],
);
