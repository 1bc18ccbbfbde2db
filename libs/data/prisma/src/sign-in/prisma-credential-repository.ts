import type { CredentialRepository, Credentials, OpenInvitation } from '@outlay/domain';
import type { Connection } from '../database/connection';
import { sql } from '../database/sql';
import { toHousehold } from '../households/household-row';

export class PrismaCredentialRepository implements CredentialRepository {
  static readonly inject = ['connection'] as const;

  constructor(private readonly db: Connection) {}

  async find(email: string): Promise<Credentials | null> {
    const row = await this.db.prisma.member.findFirst({ where: { email } });
    if (!row) return null;
    const { id, householdId, passwordHash, totpSecret, hasTwoStep, recoveryCodeHashes } = row;
    return { memberId: id, householdId, passwordHash, totpSecret, hasTwoStep, recoveryCodeHashes };
  }

  async update(
    id: string,
    { recoveryCodeHashes, ...changes }: Partial<Credentials>,
  ): Promise<void> {
    await this.db.prisma.member.updateMany({
      where: { id },
      data: { ...changes, recoveryCodeHashes: recoveryCodeHashes?.slice() },
    });
  }

  async spendTimeStep(id: string, step: number): Promise<boolean> {
    const { count } = await this.db.prisma.member.updateMany({
      where: { id, lastTimeStep: { lt: step } },
      data: { lastTimeStep: step },
    });
    return count > 0;
  }

  /** SQL, because Prisma cannot remove an item from a list in one step. */
  async spendRecoveryCode(id: string, hash: string): Promise<boolean> {
    const spent = await this.db.execute(sql`
      UPDATE members SET recovery_code_hashes = array_remove(recovery_code_hashes, ${hash})
      WHERE id = ${id} AND ${hash} = ANY (recovery_code_hashes)`);
    return spent > 0;
  }

  async twoStepSecrets() {
    const rows = await this.db.prisma.member.findMany({
      select: { email: true, totpSecret: true, hasTwoStep: true },
      orderBy: { email: 'asc' },
    });
    return rows.flatMap(({ totpSecret, ...row }) => (totpSecret ? { ...row, totpSecret } : []));
  }

  async replaceTwoStepSecret(email: string, before: string, after: string): Promise<void> {
    await this.db.prisma.member.updateMany({
      where: { email, totpSecret: before },
      data: { totpSecret: after },
    });
  }

  async invitation(tokenHash: string, now: Date): Promise<OpenInvitation | null> {
    const row = await this.db.prisma.invitation.findFirst({
      where: { tokenHash, expiresAt: { gt: now } },
      include: { household: true },
    });
    return row && { id: row.id, role: row.role, household: toHousehold(row.household) };
  }
}
