import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { SystemClock } from './system-clock';

@Bindings(bind('clock', SystemClock))
export class ClockModule {}
