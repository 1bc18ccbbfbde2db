import { bind, factory } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { Api } from './api';
import { Bearer } from './bearer';
import { FileApi } from './file-api';
import { createMemberClient } from './urql-clients';

export const MemberClientModule = clientModule('MemberClientModule', [
  bind('bearer', Bearer),
  factory('memberClient', ['baseUrl', 'httpEngine', 'bearer'], createMemberClient),
  bind('api', Api),
  bind('fileApi', FileApi),
]);
