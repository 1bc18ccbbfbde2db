import { assisted, bind } from '@outlay/di';
import { clientModule } from '@outlay/di-scopes';
import { RuleFormViewModel } from './rule-form-view-model';
import { RulePreviewViewModel } from './rule-preview-view-model';
import { RulesViewModel } from './rules-view-model';

export const RulesViewModelsModule = clientModule('RulesViewModelsModule', [
  bind('rulesViewModel', RulesViewModel),
  assisted('ruleFormFor', RuleFormViewModel),
  assisted('rulePreviewViewModelFor', RulePreviewViewModel),
]);
