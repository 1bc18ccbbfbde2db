import type { Household, NamedFile, UploadRepository } from '@outlay/domain';
import { z } from 'zod';
import type { Connection } from '../database/connection';
import { sql } from '../database/sql';

const MOST_KEPT = 50;

const uploadRow = z.object({ name: z.string(), content: z.string() });

export class PrismaUploadRepository implements UploadRepository {
  static readonly inject = ['connection'] as const;
  private readonly householdId: string;

  constructor(
    household: Household,
    private readonly db: Connection,
  ) {
    this.householdId = household.id;
  }

  async add(id: string, { name, content }: NamedFile, expiresAt: Date): Promise<void> {
    const { householdId } = this;
    await this.db.execute(sql`
      WITH dropped AS (
        DELETE FROM uploads WHERE household_id = ${householdId} AND id IN (
          SELECT id FROM uploads WHERE household_id = ${householdId} ORDER BY id DESC OFFSET ${MOST_KEPT}))
      INSERT INTO uploads (household_id, id, name, content, expires_at)
      VALUES (${householdId}, ${id}, ${name}, decode(${Buffer.from(content).toString('base64')}, 'base64'), ${expiresAt})`);
  }

  async read(id: string): Promise<NamedFile | null> {
    const [row] = await this.db.query(
      uploadRow,
      sql`SELECT name, encode(content, 'base64') AS content FROM uploads WHERE household_id = ${this.householdId} AND id = ${id}`,
    );
    return row ? { name: row.name, content: Buffer.from(row.content, 'base64') } : null;
  }

  async remove(id: string): Promise<void> {
    await this.db.prisma.upload.deleteMany({ where: { householdId: this.householdId, id } });
  }

  async removeExpired(now: Date): Promise<void> {
    await this.db.prisma.upload.deleteMany({
      where: { householdId: this.householdId, expiresAt: { lte: now } },
    });
  }
}
