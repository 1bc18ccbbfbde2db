import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlReports } from './graphql-reports';

export const ReportsClientModule = clientModule('ReportsClientModule', [
  bind('reports', GraphqlReports),
]);
