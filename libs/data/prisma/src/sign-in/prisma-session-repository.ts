import { ROLES, THEMES } from '@outlay/domain';
import type { Member, SessionRepository, StoredSession, StoredToken } from '@outlay/domain';
import { z } from 'zod';
import { column } from '../database/columns';
import type { Connection } from '../database/connection';
import { sql } from '../database/sql';

const memberRow = z.object({
  id: z.string(),
  name: z.string(),
  email: z.string(),
  role: z.enum(ROLES),
  locale: z.string().nullable(),
  theme: z.enum(THEMES),
  hasTwoStep: z.boolean(),
  sessionId: z.string(),
  usesApiToken: z.boolean(),
  household: z.object({
    id: z.string(),
    name: z.string(),
    currency: column.currency,
    timeZone: z.string(),
    fetchesRates: z.boolean(),
  }),
});

export class PrismaSessionRepository implements SessionRepository {
  static readonly inject = ['connection'] as const;

  constructor(private readonly db: Connection) {}

  async save(session: StoredSession, tokens: readonly StoredToken[]): Promise<void> {
    const { id, householdId } = session;
    await this.db.prisma.session.upsert({ where: { id }, create: session, update: session });
    await this.db.prisma.token.createMany({
      data: tokens.map((token) => ({ ...token, householdId, sessionId: id })),
    });
  }

  /** Every request asks this, so it is one statement. */
  async memberBy(hash: string, now: Date): Promise<Member | null> {
    const [member] = await this.db.query(
      memberRow,
      sql`
        SELECT m.id, m.name, m.email, m.locale, m.theme::text, m.has_two_step AS "hasTwoStep",
          CASE WHEN s.is_read_only THEN 'VIEWER' ELSE m.role::text END AS role,
          s.id AS "sessionId", s.is_api_token AS "usesApiToken",
          json_build_object('id', h.id, 'name', h.name, 'currency', h.currency,
            'timeZone', h.time_zone, 'fetchesRates', h.fetches_rates) AS household
        FROM tokens t
        JOIN sessions s ON s.id = t.session_id
        JOIN members m ON m.id = s.member_id
        JOIN households h ON h.id = m.household_id
        WHERE t.hash = ${hash} AND t.kind = 'ACCESS' AND (t.expires_at IS NULL OR t.expires_at > ${now})`,
    );
    return member ?? null;
  }

  async spend(hash: string, now: Date) {
    // Holding the session keeps a sign-out at the same moment from being undone by the refresh.
    await this.db.execute(sql`
      SELECT 1 FROM sessions WHERE id = (SELECT session_id FROM tokens WHERE hash = ${hash}) FOR UPDATE`);
    const token = await this.db.prisma.token.findFirst({
      where: { hash, kind: 'REFRESH', expiresAt: { gt: now } },
      include: { session: true },
    });
    if (!token) return null;
    await this.db.prisma.token.updateMany({ where: { hash, usedAt: null }, data: { usedAt: now } });
    return { session: token.session, firstUsedAt: token.usedAt ?? now };
  }

  of(memberId: string): Promise<StoredSession[]> {
    return this.db.prisma.session.findMany({ where: { memberId }, orderBy: { id: 'desc' } });
  }

  async remove(ids: readonly string[]): Promise<void> {
    await this.db.prisma.session.deleteMany({ where: { id: { in: [...ids] } } });
  }

  async removeExpired(now: Date): Promise<void> {
    await this.db.prisma.token.deleteMany({ where: { expiresAt: { lte: now } } });
    await this.db.prisma.session.deleteMany({ where: { tokens: { none: {} } } });
    await this.db.prisma.invitation.deleteMany({ where: { expiresAt: { lte: now } } });
  }
}
