import { found } from '@outlay/domain';
import type {
  Changes,
  Expense,
  Expenses,
  ExpenseTotal,
  Page,
  Payee,
  Payees,
  Period,
} from '@outlay/domain';
import { lastMonths } from '../reports';
import { QueryViewModel } from '../state';
import type { HouseholdCalendar } from '../workspace';

export interface PayeeHistory {
  readonly payee: Payee;
  readonly latest: Page<Expense>;
  readonly year: Period;
  readonly inYear: readonly ExpenseTotal[];
  readonly inAll: readonly ExpenseTotal[];
}

/** Shows one payee, by its id. */
export class PayeeViewModel extends QueryViewModel<string, PayeeHistory> {
  static readonly inject = ['payees', 'expenses', 'householdCalendar', 'changes'] as const;

  constructor(
    id: string,
    private readonly payees: Payees,
    private readonly expenses: Expenses,
    private readonly calendar: HouseholdCalendar,
    changes: Changes,
  ) {
    super(id, changes);
  }

  protected async load(): Promise<PayeeHistory> {
    const payee = found(await this.payees.find(this.query), 'payee');
    return this.calendar.withThisMonth(async (month) => {
      const [filter, year] = [{ payeeId: payee.id }, lastMonths(12, month)];
      const [latest, inYear, inAll] = await Promise.all([
        this.expenses.page({ filter }),
        this.expenses.totals({ ...filter, ...year }),
        this.expenses.totals(filter),
      ]);
      return { payee, latest, year, inYear, inAll };
    });
  }
}

declare module '@outlay/di' {
  interface Ports {
    payeeViewModelFor: (id: string) => PayeeViewModel;
  }
}
