import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import Provider from 'oidc-provider';
import { z } from 'zod';

const CLIENT = { clientId: 'outlay', clientSecret: 'the secret of the client', name: 'Home ID' };
const LOGIN_PAGE =
  '<form><label>Account <input name="account"></label><button>Sign in</button></form>';
const Tokens = z.looseObject({ id_token: z.string() });

/** A real OpenID Connect provider on loopback. The account `ada` has the email `ada@example.com`. */
export class TestProvider {
  /** Claims that replace the true ones in each ID token, which is still properly signed. */
  falseClaims: object = {};
  private readonly key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey;
  private readonly server = createServer();

  static async start(): Promise<TestProvider> {
    const provider = new TestProvider();
    await once(provider.server.listen(0, '127.0.0.1'), 'listening');
    provider.serve();
    return provider;
  }

  /** For `Settings.oidc`. */
  get settings() {
    const { port } = z.object({ port: z.number() }).parse(this.server.address());
    return { ...CLIENT, issuer: `http://127.0.0.1:${port}` };
  }

  stop(): void {
    this.server.close().closeAllConnections();
  }

  /** Does what a browser and its user would. Returns the address that it is sent back to. */
  async signInAt(start: string, account: string): Promise<string> {
    const cookies: string[] = [];
    let url = start;
    while (url.startsWith(this.settings.issuer)) {
      const response = await fetch(url, {
        redirect: 'manual',
        headers: { cookie: cookies.join('; ') },
      });
      cookies.unshift(
        ...response.headers.getSetCookie().map((cookie) => cookie.replace(/;.*/, '')),
      );
      if (response.status >= 400) throw new Error(await response.text());
      url = new URL(response.headers.get('location') ?? `?account=${account}`, url).href;
    }
    return url;
  }

  private serve(): void {
    const hour = 3600;
    const provider = new Provider(this.settings.issuer, {
      // A native client may come back to any port on loopback.
      clients: [
        {
          client_id: CLIENT.clientId,
          client_secret: CLIENT.clientSecret,
          application_type: 'native',
          redirect_uris: ['http://127.0.0.1/sso'],
        },
      ],
      jwks: { keys: [this.key.export({ format: 'jwk' })] },
      cookies: { keys: ['for tests'] },
      claims: { email: ['email'], profile: ['name'] },
      features: { devInteractions: { enabled: false } },
      pkce: { required: () => true },
      ttl: { AccessToken: hour, Grant: hour, IdToken: hour, Interaction: hour, Session: hour },
      findAccount: (_, sub) => ({
        accountId: sub,
        claims: () => ({ sub, name: sub, email: `${sub}@example.com` }),
      }),
    });
    provider.use(async (context, next) => {
      await next();
      const { data } = Tokens.safeParse(context.body);
      if (data) context.body = { ...data, id_token: this.falsified(data.id_token) };
    });
    const answer = provider.callback();
    this.server.on('request', (request, response) => {
      void (request.url?.startsWith('/interaction/')
        ? logIn(provider, request, response)
        : answer(request, response));
    });
  }

  private falsified(token: string): string {
    const [header = '', payload = ''] = token.split('.');
    const claims = z
      .looseObject({})
      .parse(JSON.parse(Buffer.from(payload, 'base64url').toString()));
    const signed = `${header}.${Buffer.from(JSON.stringify({ ...claims, ...this.falseClaims })).toString('base64url')}`;
    return `${signed}.${sign('sha256', Buffer.from(signed), this.key).toString('base64url')}`;
  }
}

async function logIn(provider: Provider, request: IncomingMessage, response: ServerResponse) {
  const accountId = new URL(request.url ?? '', 'http://provider').searchParams.get('account');
  if (!accountId) {
    response.writeHead(200, { 'content-type': 'text/html' }).end(LOGIN_PAGE);
    return;
  }
  const grant = new provider.Grant({ accountId, clientId: CLIENT.clientId });
  grant.addOIDCScope('openid email profile');
  await provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}
