import { badInput, OutlayError } from '@outlay/domain';
import type { IdentityProvider, Log, Settings, SignInChecks } from '@outlay/domain';
import * as client from 'openid-client';

const TIMEOUT_SECONDS = 15;

/** The code flow, with PKCE. */
export class OpenIdProvider implements IdentityProvider {
  static readonly inject = ['settings', 'log'] as const;
  private discovered: client.Configuration | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  async addressOf(
    redirectUri: string,
    { state, nonce, codeVerifier }: SignInChecks,
  ): Promise<string> {
    if (!URL.canParse(redirectUri))
      throw badInput('redirectUri', 'Give the whole address of this site’s /sso.');
    return client.buildAuthorizationUrl(await this.configuration(), {
      redirect_uri: redirectUri,
      scope: 'openid email profile',
      state,
      nonce,
      code_challenge: await client.calculatePKCECodeChallenge(codeVerifier),
      code_challenge_method: 'S256',
    }).href;
  }

  async identify(url: string, { state, nonce, codeVerifier }: SignInChecks) {
    const configuration = await this.configuration();
    try {
      const tokens = await client.authorizationCodeGrant(configuration, new URL(url), {
        expectedState: state,
        expectedNonce: nonce,
        pkceCodeVerifier: codeVerifier,
      });
      const claims = tokens.claims();
      if (!claims) throw new Error('The provider sent no ID token.');
      // Some providers give the profile only when asked for it. Only a newcomer needs it.
      const { email, name }: Record<string, unknown> = claims.email
        ? claims
        : await client
            .fetchUserInfo(configuration, tokens.access_token, claims.sub)
            .catch(() => ({}));
      return { issuer: claims.iss, subject: claims.sub, email: textOf(email), name: textOf(name) };
    } catch (error) {
      this.log.info('A single sign-on was refused.', { reason: reasonOf(error) });
      throw new OutlayError(
        'UNAUTHENTICATED',
        error instanceof client.AuthorizationResponseError
          ? 'The sign-in was cancelled or refused at the provider. Try again.'
          : 'The provider’s answer could not be verified. Try again, or ask whoever runs Outlay to look at its log.',
      );
    }
  }

  /** On first use, so that Outlay starts while the provider is down. */
  private async configuration(): Promise<client.Configuration> {
    const { oidc } = this.settings;
    if (!oidc)
      throw new OutlayError('FORBIDDEN', 'This Outlay has no single sign-on. Use your password.');
    const { issuer, clientId, clientSecret } = oidc;
    const execute = [client.enableNonRepudiationChecks];
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- The settings allow it on loopback only.
    if (issuer.startsWith('http:')) execute.push(client.allowInsecureRequests);
    try {
      return (this.discovered ??= await client.discovery(
        new URL(issuer),
        clientId,
        undefined,
        authenticationBy(clientSecret),
        { execute, timeout: TIMEOUT_SECONDS },
      ));
    } catch (error) {
      this.log.info('OUTLAY_OIDC_ISSUER gave no configuration.', { reason: reasonOf(error) });
      throw new OutlayError(
        'UNAVAILABLE',
        'The provider cannot be reached. Try again, or ask whoever runs Outlay to check OUTLAY_OIDC_ISSUER.',
      );
    }
  }
}

/** Basic is the standard's default, and the library's is the other. */
function authenticationBy(secret: string | undefined): client.ClientAuth {
  if (!secret) return client.None();
  return (server, ...request) => {
    const takesBasic =
      server.token_endpoint_auth_methods_supported?.includes('client_secret_basic') ?? true;
    (takesBasic ? client.ClientSecretBasic : client.ClientSecretPost)(secret)(server, ...request);
  };
}

function textOf(claim: unknown): string | undefined {
  return typeof claim === 'string' && claim !== '' ? claim : undefined;
}

/** The library's messages name the check that failed, and quote no value. */
function reasonOf(error: unknown): string {
  if (error instanceof client.ResponseBodyError) return error.error;
  if (!(error instanceof Error)) return 'unknown';
  return error.cause instanceof Error ? error.cause.message : error.message;
}
