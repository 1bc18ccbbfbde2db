import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { PrismaRuleRepository } from './prisma-rule-repository';

@Bindings(assisted('ruleRepositoryFor', PrismaRuleRepository))
export class RuleRepositoryModule {}
