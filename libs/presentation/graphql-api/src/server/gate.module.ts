import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { Gate } from './gate';
import { RateLimiter } from './rate-limiter';

@Bindings(bind('gate', Gate), bind('rateLimiter', RateLimiter))
export class GateModule {}
