import { badInput, type Budgets, type CalendarDate } from '@outlay/domain';
import type { Format } from '../formats';
import { FormViewModel } from '../state';

interface MoveToMake {
  readonly month: CalendarDate;
  readonly format: Format;
  readonly values: MoveValues;
}

export interface MoveValues {
  readonly from: string;
  readonly to: string;
  readonly amount: string;
}

export class MoveFormViewModel extends FormViewModel<MoveValues> {
  static readonly inject = ['budgets'] as const;

  constructor(
    private readonly subject: MoveToMake,
    private readonly budgets: Budgets,
  ) {
    super(subject.values);
  }

  protected async save({ from, to, amount }: MoveValues): Promise<void> {
    const { month, format } = this.subject;
    if (from === '') throw badInput('from', 'Choose the category that gives.');
    if (to === '') throw badInput('to', 'Choose the category that gets it.');
    await this.budgets.move({ month, from, to, amount: format.parse(amount, 'amount') });
  }
}

declare module '@outlay/di' {
  interface Ports {
    moveFormFor: (subject: MoveToMake) => MoveFormViewModel;
  }
}
