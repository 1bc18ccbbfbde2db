import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { GraphqlRules } from './graphql-rules';

export const RulesClientModule = clientModule('RulesClientModule', [bind('rules', GraphqlRules)]);
