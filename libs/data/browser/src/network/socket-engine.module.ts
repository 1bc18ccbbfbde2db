import { factory } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';

export const SocketEngineModule = clientModule('SocketEngineModule', [
  factory('socketEngine', [], function browserWebSocket() {
    return WebSocket;
  }),
]);
