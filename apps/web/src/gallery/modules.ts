import { HttpEngineModule } from '@outlay/browser';
import { swap, value } from '@outlay/di';
import { clientModule, type ClientModule } from '@outlay/di-scopes';
import { ChangesClientModule } from '@outlay/graphql-client';
import { appModules, signInModules } from '../modules';

const OfflineHttpEngineModule = clientModule('OfflineHttpEngineModule', [
  value('httpEngine', () => Promise.reject(new TypeError('The gallery is offline.'))),
]);

const NoChangesModule = clientModule('NoChangesModule', [
  value('changes', { subscribe: () => () => undefined }),
]);

/** The production lists with the network cut, so that no button in the gallery reaches a ledger. */
export const developmentModules: readonly ClientModule[] = swap(
  [...appModules, ...signInModules],
  [HttpEngineModule, OfflineHttpEngineModule],
  [ChangesClientModule, NoChangesModule],
);
