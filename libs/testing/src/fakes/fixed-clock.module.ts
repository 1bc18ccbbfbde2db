import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { FixedClock } from '@outlay/fakes';

@Bindings(bind('clock', FixedClock))
export class FixedClockModule {}
