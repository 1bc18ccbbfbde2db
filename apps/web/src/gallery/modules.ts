import { DeviceStoresModule, HttpEngineModule, MemoryStoresModule } from '@outlay/browser';
import { swap, value } from '@outlay/di';
import { clientModule, type ClientModule } from '@outlay/di-scopes';
import { RemoteChangesModule } from '@outlay/graphql-client';
import { appModules, signInModules } from '../modules';

const OfflineHttpEngineModule = clientModule('OfflineHttpEngineModule', [
  value('httpEngine', () => Promise.reject(new TypeError('The gallery is offline.'))),
]);

const NoChangesModule = clientModule('NoChangesModule', [
  value('remoteChanges', { subscribe: () => () => undefined }),
]);

/** The production lists with the network cut, so that no button in the gallery reaches a ledger. */
export const developmentModules: readonly ClientModule[] = swap(
  [...appModules, ...signInModules],
  [HttpEngineModule, OfflineHttpEngineModule],
  [RemoteChangesModule, NoChangesModule],
  [DeviceStoresModule, MemoryStoresModule],
);
