import { assisted } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { ActivityViewModel } from './activity-view-model';

export const ActivityViewModelsModule = clientModule('ActivityViewModelsModule', [
  assisted('activityViewModelFor', ActivityViewModel),
]);
