import type { Identity, IdentityRepository } from '@outlay/domain';
import type { Connection } from '../database/connection';

export class PrismaIdentityRepository implements IdentityRepository {
  static readonly inject = ['connection'] as const;

  constructor(private readonly db: Connection) {}

  async memberWith(identity: Identity) {
    const row = await this.db.prisma.identity.findFirst({ where: identity });
    return row && { id: row.memberId, householdId: row.householdId };
  }

  async issuerOf(memberId: string): Promise<string | null> {
    return (await this.db.prisma.identity.findFirst({ where: { memberId } }))?.issuer ?? null;
  }

  async link(
    { id, householdId }: { id: string; householdId: string },
    identity: Identity,
  ): Promise<void> {
    await this.unlink(id);
    await this.db.prisma.identity.create({ data: { ...identity, householdId, memberId: id } });
    await this.db.prisma.identityRequest.deleteMany({ where: { session: { memberId: id } } });
  }

  async unlink(memberId: string): Promise<void> {
    await this.db.prisma.identity.deleteMany({ where: { memberId } });
  }

  async addRequest(request: Parameters<IdentityRepository['addRequest']>[0]): Promise<void> {
    const where = { sessionId: request.sessionId };
    await this.db.prisma.identityRequest.upsert({ where, create: request, update: request });
  }

  async requester(ticketHash: string, now: Date) {
    const row = await this.db.prisma.identityRequest.findFirst({
      where: { ticketHash, expiresAt: { gt: now } },
      include: { session: true },
    });
    return row && { id: row.session.memberId, householdId: row.householdId };
  }
}
