import { ACCESS_TOKEN_MINUTES, REFRESH_GRACE_SECONDS, SESSION_DAYS } from '@outlay/domain';
import type {
  Clock,
  EventBus,
  Ids,
  IssuedSession,
  Member,
  Secrets,
  SessionRepository,
  StoredSession,
  Tokens,
  UnitOfWork,
} from '@outlay/domain';

/** Each refresh spends a refresh token and issues a new pair. Only hashes are stored. */
export class RotatingTokens implements Tokens {
  static readonly inject = [
    'sessionRepository',
    'unitOfWork',
    'eventBus',
    'secrets',
    'clock',
    'ids',
  ] as const;

  constructor(
    private readonly sessions: SessionRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly eventBus: EventBus,
    private readonly secrets: Secrets,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {}

  open(member: { id: string; householdId: string }, userAgent: string): Promise<IssuedSession> {
    const now = this.clock.now();
    const session = {
      id: this.ids.next(),
      householdId: member.householdId,
      memberId: member.id,
      isApiToken: false,
      name: userAgent.slice(0, 300),
      isReadOnly: false,
      createdAt: now,
      refreshedAt: now,
    };
    return this.unitOfWork.run(() => this.issue(session, now));
  }

  authenticate(accessToken: string): Promise<Member | null> {
    return this.sessions.memberBy(this.secrets.hash(accessToken), this.clock.now());
  }

  refresh(refreshToken: string): Promise<IssuedSession | null> {
    return this.unitOfWork.run(async () => {
      const now = this.clock.now();
      const spent = await this.sessions.spend(this.secrets.hash(refreshToken), now);
      if (!spent) return null;
      if (now.getTime() - spent.firstUsedAt.getTime() <= REFRESH_GRACE_SECONDS * 1000) {
        return this.issue(spent.session, now);
      }
      // Two parties hold this token, and there is no telling which is the thief.
      await this.end(spent.session);
      return null;
    });
  }

  close(refreshToken: string): Promise<void> {
    return this.unitOfWork.run(async () => {
      const spent = await this.sessions.spend(this.secrets.hash(refreshToken), this.clock.now());
      if (spent) await this.end(spent.session);
    });
  }

  private async issue(session: StoredSession, now: Date): Promise<IssuedSession> {
    const [accessToken, refreshToken] = [this.secrets.token(), this.secrets.token()];
    const inMinutes = (minutes: number) => new Date(now.getTime() + minutes * 60_000);
    await this.sessions.save({ ...session, refreshedAt: now }, [
      {
        kind: 'ACCESS',
        hash: this.secrets.hash(accessToken),
        expiresAt: inMinutes(ACCESS_TOKEN_MINUTES),
      },
      {
        kind: 'REFRESH',
        hash: this.secrets.hash(refreshToken),
        expiresAt: inMinutes(SESSION_DAYS * 24 * 60),
      },
    ]);
    return { accessToken, refreshToken, memberId: session.memberId };
  }

  /** The event makes the session's open sockets check their token. */
  private async end({ id, householdId }: StoredSession): Promise<void> {
    await this.sessions.remove([id]);
    await this.eventBus.publish(householdId);
  }
}
