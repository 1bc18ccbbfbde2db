import { factory } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';

export const BaseUrlModule = clientModule('BaseUrlModule', [
  factory('baseUrl', [], function pageOrigin() {
    return location.origin;
  }),
]);
