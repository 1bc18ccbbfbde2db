import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlBin } from './graphql-bin';

export const BinClientModule = clientModule('BinClientModule', [bind('bin', GraphqlBin)]);
