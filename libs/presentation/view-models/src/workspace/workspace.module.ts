import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { HouseholdCalendar } from './household-calendar';
import { NoticesViewModel } from './notices-view-model';
import { WorkspaceViewModel } from './workspace-view-model';

export const WorkspaceViewModelsModule = clientModule('WorkspaceViewModelsModule', [
  bind('workspaceViewModel', WorkspaceViewModel),
  bind('noticesViewModel', NoticesViewModel),
  bind('householdCalendar', HouseholdCalendar),
]);
