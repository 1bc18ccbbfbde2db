import { assisted } from '@outlay/di';
import { Bindings } from '@outlay/di-nest';
import { RuleUseCases } from './rule-use-cases';

@Bindings(assisted('rulesFor', RuleUseCases))
export class RulesModule {}
