import { bind } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { OpenIdProvider } from './openid-provider';

@Bindings(bind('identityProvider', OpenIdProvider))
export class IdentityProviderModule {}
