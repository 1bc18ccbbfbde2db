import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { InvitationFormViewModel } from './invitation-form-view-model';
import { InvitationsViewModel } from './invitations-view-model';
import { MembersViewModel } from './members-view-model';
import { PreferencesFormViewModel } from './preferences-form-view-model';

export const MembersViewModelsModule = clientModule('MembersViewModelsModule', [
  bind('invitationForm', InvitationFormViewModel),
  bind('invitationsViewModel', InvitationsViewModel),
  bind('membersViewModel', MembersViewModel),
  assisted('preferencesFormFor', PreferencesFormViewModel),
]);
