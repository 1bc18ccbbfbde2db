import type { AttemptRepository } from '@outlay/domain';
import { z } from 'zod';
import type { Connection } from '../database/connection';
import { sql } from '../database/sql';

export class PrismaAttemptRepository implements AttemptRepository {
  static readonly inject = ['connection'] as const;

  constructor(private readonly db: Connection) {}

  /** One SQL statement, so that attempts made at the same moment are all counted. */
  async count(key: string, now: Date, expiresAt: Date): Promise<number> {
    const [row] = await this.db.query(
      z.object({ count: z.number() }),
      sql`
        INSERT INTO sign_in_attempts AS kept VALUES (${key}, 1, ${expiresAt})
        ON CONFLICT (key) DO UPDATE SET
          count = CASE WHEN kept.expires_at > ${now} THEN kept.count + 1 ELSE 1 END,
          expires_at = CASE WHEN kept.expires_at > ${now} THEN kept.expires_at ELSE excluded.expires_at END
        RETURNING count`,
    );
    return row?.count ?? 1;
  }

  async forgive(key: string): Promise<void> {
    await this.db.prisma.signInAttempt.updateMany({
      where: { key },
      data: { count: { decrement: 1 } },
    });
  }

  async clear(key: string): Promise<void> {
    await this.db.prisma.signInAttempt.deleteMany({ where: { key } });
  }

  async removeExpired(now: Date): Promise<void> {
    await this.db.prisma.signInAttempt.deleteMany({ where: { expiresAt: { lte: now } } });
  }
}
