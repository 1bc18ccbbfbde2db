import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { MemoryStream } from './memory-stream';
import { RecordingLog } from './recording-log';

@Bindings(bind('logStream', MemoryStream), bind('log', RecordingLog))
export class MemoryLogModule {}
