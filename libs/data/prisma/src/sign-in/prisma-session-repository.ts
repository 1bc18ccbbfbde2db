import type { Member, SessionRepository, StoredSession, StoredToken } from '@outlay/domain';
import type { Connection } from '../database/connection';
import { sql } from '../database/sql';
import type { TokenCache } from './token-cache';

export class PrismaSessionRepository implements SessionRepository {
  static readonly inject = ['connection', 'tokenCache'] as const;

  constructor(
    private readonly db: Connection,
    private readonly tokens: TokenCache,
  ) {}

  async save(session: StoredSession, tokens: readonly StoredToken[]): Promise<void> {
    const data = { ...session, tokens: { createMany: { data: [...tokens] } } };
    await this.db.prisma.session.upsert({ where: { id: session.id }, create: data, update: data });
  }

  async memberBy(hash: string, now: Date): Promise<Member | null> {
    const holder = await this.tokens.holderOf(hash);
    return holder && (holder.expiresAt === null || holder.expiresAt > now) ? holder.member : null;
  }

  async spend(hash: string, now: Date) {
    // The row lock, which Prisma cannot take, keeps a refresh from undoing a concurrent sign-out.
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
