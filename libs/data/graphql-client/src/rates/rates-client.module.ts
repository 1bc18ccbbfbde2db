import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlRates } from './graphql-rates';

export const RatesClientModule = clientModule('RatesClientModule', [bind('rates', GraphqlRates)]);
