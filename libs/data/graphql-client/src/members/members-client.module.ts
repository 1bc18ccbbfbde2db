import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlMembers } from './graphql-members';

export const MembersClientModule = clientModule('MembersClientModule', [
  bind('members', GraphqlMembers),
]);
