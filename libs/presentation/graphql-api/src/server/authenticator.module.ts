import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { Authenticator } from './authenticator';
import { RateLimiter } from './rate-limiter';

@Bindings(bind('authenticator', Authenticator), bind('rateLimiter', RateLimiter))
export class AuthenticatorModule {}
