import { decimal, type Household, type Rule, type RuleRepository } from '@outlay/domain';
import type { Connection } from '../database/connection';

export class PrismaRuleRepository implements RuleRepository {
  static readonly inject = ['connection'] as const;
  private readonly own: { householdId: string };

  constructor(
    household: Household,
    private readonly db: Connection,
  ) {
    this.own = { householdId: household.id };
  }

  async list(): Promise<Rule[]> {
    const rows = await this.db.prisma.rule.findMany({
      where: this.own,
      omit: { householdId: true },
      orderBy: { id: 'asc' },
    });
    return rows
      .filter(({ acNumber }) => !acNumber?.startsWith('~'))
      .map((row) => ({
        ...row,
        minAmount: row.minAmount && decimal(row.minAmount.toFixed()),
        maxAmount: row.maxAmount && decimal(row.maxAmount.toFixed()),
      }));
  }

  async save(rule: Rule): Promise<void> {
    const row = { ...this.own, ...rule, tags: [...rule.tags] };
    await this.db.prisma.rule.upsert({
      where: { householdId_id: { ...this.own, id: rule.id } },
      create: row,
      update: row,
    });
  }

  async remove(id: string): Promise<void> {
    await this.db.prisma.rule.deleteMany({ where: { ...this.own, id } });
  }
}
