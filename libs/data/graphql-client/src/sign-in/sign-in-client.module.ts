import { bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { CookieSession } from './cookie-session';
import { GraphqlAuthentication } from './graphql-authentication';

export const SignInClientModule = clientModule('SignInClientModule', [
  bind('authentication', GraphqlAuthentication),
  bind('currentSession', CookieSession),
]);
