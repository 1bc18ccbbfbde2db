import { SESSION_DAYS, type IssuedSession, type Session } from '@outlay/domain';
import type { RequestContext } from '../server/graphql-options';

const NAME = 'outlay_refresh';

export function refreshTokenOf({ req }: RequestContext): string {
  return req.cookies[NAME] ?? '';
}

/** Moves the refresh token into the cookie, where no script can read it. */
export function handOver(
  { refreshToken, ...session }: IssuedSession,
  context: RequestContext,
): Session {
  void context.reply.setCookie(NAME, refreshToken, {
    ...attributes(context),
    maxAge: SESSION_DAYS * 86_400,
  });
  return session;
}

export function clearRefreshToken(context: RequestContext): void {
  void context.reply.clearCookie(NAME, attributes(context));
}

function attributes({ req }: RequestContext) {
  // A browser drops a Secure cookie that comes over plain HTTP, as on a home network. Anyone may
  // claim HTTPS, since that can only make their own cookie stricter.
  const secure = /^https/.test(String(req.headers['x-forwarded-proto'] ?? req.headers.origin));
  return { httpOnly: true, sameSite: 'strict', path: '/graphql', secure } as const;
}
