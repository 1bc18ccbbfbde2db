import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { MemoryTokenStore } from './memory-token-store';

export const TokenStoreModule = clientModule('TokenStoreModule', [
  bind('tokenStore', MemoryTokenStore),
]);
