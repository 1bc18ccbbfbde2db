import type { Changes, Payee, PayeeQuery, Payees } from '@outlay/domain';
import { QueryViewModel } from '../state';

/** The payees that a search finds. */
export class PayeesViewModel extends QueryViewModel<PayeeQuery, readonly Payee[]> {
  static readonly inject = ['payees', 'changes'] as const;

  constructor(
    query: PayeeQuery,
    private readonly payees: Payees,
    changes: Changes,
  ) {
    super(query, changes);
  }

  protected load(): Promise<readonly Payee[]> {
    return this.payees.list(this.query);
  }

  protected override isEmpty(payees: readonly Payee[]): boolean {
    return payees.length === 0;
  }
}

declare module '@outlay/di' {
  interface Ports {
    payeesViewModelFor: (query: PayeeQuery) => PayeesViewModel;
  }
}
