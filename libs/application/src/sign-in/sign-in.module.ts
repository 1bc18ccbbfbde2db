import { assisted, bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { AuthenticationUseCases } from './authentication-use-cases';
import { Doorkeeper } from './doorkeeper';
import { Enrolment } from './enrolment';
import { RotatingTokens } from './rotating-tokens';
import { Throttle } from './throttle';

@Bindings(
  assisted('authenticationFor', AuthenticationUseCases),
  bind('tokens', RotatingTokens),
  bind('enrolment', Enrolment),
  bind('doorkeeper', Doorkeeper),
  bind('throttle', Throttle),
)
export class SignInModule {}
