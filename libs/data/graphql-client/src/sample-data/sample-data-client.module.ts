import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlSampleData } from './graphql-sample-data';

export const SampleDataClientModule = clientModule('SampleDataClientModule', [
  bind('sampleData', GraphqlSampleData),
]);
