import { factory } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { monotonicFactory } from 'ulid';

// Not `crypto.randomUUID`, which a page served over plain HTTP on a home network does not have.
export const BrowserIdsModule = clientModule('BrowserIdsModule', [
  factory('ids', [], function ulids() {
    const next = monotonicFactory();
    return { next: () => next() };
  }),
]);
