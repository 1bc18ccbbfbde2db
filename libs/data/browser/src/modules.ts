import { bind, factory, value } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { monotonicFactory } from 'ulid';
import { BroadcastTabs } from './sign-in/broadcast-tabs';
import { MemoryTokenStore } from './sign-in/memory-token-store';
import { TabExcursion } from './sign-in/tab-excursion';
import { LinkDownloads } from './system/link-downloads';

// Each edge of the page is a module of its own, so that a test or a variant can swap it alone.

export const BaseUrlModule = clientModule('BaseUrlModule', [
  factory('baseUrl', [], function pageOrigin() {
    return location.origin;
  }),
]);

export const HttpEngineModule = clientModule('HttpEngineModule', [
  // A browser refuses `fetch` when it is called as another object's method.
  value('httpEngine', (url, request) => fetch(url, request)),
]);

export const SocketEngineModule = clientModule('SocketEngineModule', [
  factory('socketEngine', [], function browserWebSocket() {
    return WebSocket;
  }),
]);

export const TabsModule = clientModule('TabsModule', [bind('tabs', BroadcastTabs)]);

export const ExcursionModule = clientModule('ExcursionModule', [bind('excursion', TabExcursion)]);

export const TokenStoreModule = clientModule('TokenStoreModule', [
  bind('tokenStore', MemoryTokenStore),
]);

export const BrowserClockModule = clientModule('BrowserClockModule', [
  value('clock', { now: () => new Date() }),
]);

// Not `crypto.randomUUID`, which a page served over plain HTTP on a home network does not have.
export const BrowserIdsModule = clientModule('BrowserIdsModule', [
  factory('ids', [], function ulids() {
    const next = monotonicFactory();
    return { next: () => next() };
  }),
]);

export const DownloadsModule = clientModule('DownloadsModule', [bind('downloads', LinkDownloads)]);
