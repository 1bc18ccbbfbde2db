import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlImports } from './graphql-imports';

export const ImportsClientModule = clientModule('ImportsClientModule', [
  bind('imports', GraphqlImports),
]);
