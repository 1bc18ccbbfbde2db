import { value } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';

export const HttpEngineModule = clientModule('HttpEngineModule', [
  // A browser refuses `fetch` when it is called as another object's method.
  value('httpEngine', (url, request) => fetch(url, request)),
]);
