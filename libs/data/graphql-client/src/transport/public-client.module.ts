import { factory } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { createPublicClient } from './urql-clients';

export const PublicClientModule = clientModule('PublicClientModule', [
  factory('publicClient', ['baseUrl', 'httpEngine'], createPublicClient),
]);
