import { clientModule } from '@outlay/di-scopes';
import { statementBindings } from '@outlay/statements';

/** The composition root of `outlay inspect`: the server's own readers, with no server. */
export const inspectModules = [clientModule('StatementsModule', statementBindings)];
