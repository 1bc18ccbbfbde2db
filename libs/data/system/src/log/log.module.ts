import { bind, value } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PinoLog } from './pino-log';

@Bindings(value('logStream', process.stderr), bind('log', PinoLog))
export class LogModule {}
