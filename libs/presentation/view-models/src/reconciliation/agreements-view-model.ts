import type { Agreement, Changes, Reconciliation } from '@outlay/domain';
import { LiveViewModel } from '../state';

export class AgreementsViewModel extends LiveViewModel<readonly Agreement[]> {
  static readonly inject = ['reconciliation', 'changes'] as const;

  constructor(
    private readonly reconciliation: Reconciliation,
    changes: Changes,
  ) {
    super(changes);
  }

  protected load(): Promise<readonly Agreement[]> {
    return this.reconciliation.agreements();
  }
}

declare module '@outlay/di' {
  interface Ports {
    agreementsViewModel: AgreementsViewModel;
  }
}
