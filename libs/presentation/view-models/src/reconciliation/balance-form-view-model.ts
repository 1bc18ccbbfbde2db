import { calendarDate, type Reconciliation } from '@outlay/domain';
import { FormViewModel } from '../state';
import type { Workspace } from '../workspace';

export interface BalanceToGive {
  readonly acNumber: string;
  readonly workspace: Workspace;
}

export interface BalanceValues {
  readonly amount: string;
  readonly date: string;
}

export class BalanceFormViewModel extends FormViewModel<BalanceValues> {
  static readonly inject = ['reconciliation'] as const;

  constructor(
    private readonly subject: BalanceToGive,
    private readonly reconciliation: Reconciliation,
  ) {
    super({ amount: '', date: subject.workspace.today });
  }

  protected async save({ amount, date }: BalanceValues): Promise<void> {
    const { acNumber, workspace } = this.subject;
    await this.reconciliation.giveBalance({
      acNumber,
      amount: workspace.format.parse(amount, 'amount'),
      date: calendarDate(date),
    });
  }
}

declare module '@outlay/di' {
  interface Ports {
    balanceFormFor: (subject: BalanceToGive) => BalanceFormViewModel;
  }
}
