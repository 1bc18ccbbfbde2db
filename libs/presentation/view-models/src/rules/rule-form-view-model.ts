import type { Rule, Rules } from '@outlay/domain';
import { FormViewModel } from '../state';
import type { Workspace } from '../workspace';

interface RuleToEdit {
  /** Null for a new one. */
  readonly rule: Rule | null;
  readonly workspace: Workspace;
}

interface RuleValues {
  readonly text: string;
  readonly payee: string;
  readonly acNumber: string;
  readonly direction: 'either' | 'out' | 'in';
  readonly minAmount: string;
  readonly maxAmount: string;
  readonly categoryId: string;
  readonly tags: string;
  readonly remarks: string;
}

export class RuleFormViewModel extends FormViewModel<RuleValues> {
  static readonly inject = ['rules'] as const;

  constructor(
    private readonly subject: RuleToEdit,
    private readonly rules: Rules,
  ) {
    super(valuesOf(subject));
  }

  protected async save({ direction, ...values }: RuleValues): Promise<void> {
    const { rule, workspace } = this.subject;
    const bound = (field: 'minAmount' | 'maxAmount') =>
      workspace.format.parseOptional(values[field], field) ?? null;
    await this.rules.save({
      ...values,
      id: rule?.id,
      isIncome: direction === 'either' ? null : direction === 'in',
      minAmount: bound('minAmount'),
      maxAmount: bound('maxAmount'),
      tags: values.tags.split(','),
    });
  }
}

function valuesOf({ rule, workspace: { format } }: RuleToEdit): RuleValues {
  return {
    text: rule?.text ?? '',
    payee: rule?.payee?.name ?? '',
    acNumber: rule?.acNumber ?? '',
    direction: rule?.isIncome === true ? 'in' : rule?.isIncome === false ? 'out' : 'either',
    minAmount: rule?.minAmount ? format.editable(rule.minAmount) : '',
    maxAmount: rule?.maxAmount ? format.editable(rule.maxAmount) : '',
    categoryId: rule?.categoryId ?? '',
    tags: rule?.tags.join(', ') ?? '',
    remarks: rule?.remarks ?? '',
  };
}

declare module '@outlay/di' {
  interface Ports {
    ruleFormFor: (subject: RuleToEdit) => RuleFormViewModel;
  }
}
