import { Bindings } from '@outlay/di-nest';
import { statementBindings } from '@outlay/statements';

@Bindings(...statementBindings)
export class StatementsModule {}
