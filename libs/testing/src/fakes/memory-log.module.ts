import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PinoLog } from '@outlay/system';
import { MemoryStream } from './memory-stream';

@Bindings(bind('logStream', MemoryStream), bind('log', PinoLog))
export class MemoryLogModule {}
