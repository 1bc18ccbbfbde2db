import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { HttpExports } from './http-exports';

export const ExportsClientModule = clientModule('ExportsClientModule', [
  bind('exports', HttpExports),
]);
