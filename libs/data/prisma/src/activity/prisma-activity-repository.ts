import type { ActivityEntry, ActivityRepository, Household } from '@outlay/domain';
import { z } from 'zod';
import type { Connection } from '../database/connection';
import { prepared } from '../database/prepared';
import { sql } from '../database/sql';

const fieldChanges = z.array(
  z.object({ field: z.string(), before: z.string().nullable(), after: z.string().nullable() }),
);

export class PrismaActivityRepository implements ActivityRepository {
  static readonly inject = ['connection'] as const;

  constructor(
    private readonly household: Household,
    private readonly db: Connection,
  ) {}

  async list(first: number, after: string | null): Promise<ActivityEntry[]> {
    const rows = await this.db.prisma.activityEntry.findMany({
      where: { householdId: this.household.id, id: { lt: after ?? undefined } },
      omit: { householdId: true },
      orderBy: { id: 'desc' },
      take: first,
    });
    return rows.map((row) => ({ ...row, changes: fieldChanges.parse(row.changes) }));
  }

  /** SQL, because every save adds an entry and `createMany` is slower. */
  async add(entries: readonly ActivityEntry[]): Promise<void> {
    await this.db.execute(
      prepared(sql`
      INSERT INTO activity (household_id, id, at, member_id, member_name, action, subject, title, changes)
      SELECT ${this.household.id}, * FROM json_to_recordset(${JSON.stringify(entries)}::json) AS entry (
        id text, at timestamp, "memberId" text, "memberName" text, action activity_action, subject text, title text, changes jsonb)`),
    );
  }
}
