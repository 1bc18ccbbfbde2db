import { currency } from '@outlay/domain';
import type {
  AccountReview,
  Agreement,
  BalanceInput,
  CalendarDate,
  Mend,
  Reconciliation,
} from '@outlay/domain';
import { toExpense } from '../expenses/to-expense';
import {
  AccountReviewDocument,
  AdjustBalanceDocument,
  AdoptBalanceDocument,
  AgreementsDocument,
  GiveBalanceDocument,
  MendDiscrepancyDocument,
  RemoveBalanceDocument,
  TickExpensesDocument,
} from '../generated/operations';
import type { Api } from '../transport/api';
import { toDate, toMoney } from '../transport/scalars';
import { toAgreement } from './to-agreement';

export class GraphqlReconciliation implements Reconciliation {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async agreements(): Promise<Agreement[]> {
    return (await this.api.query(AgreementsDocument, {})).agreements.map(toAgreement);
  }

  async review(acNumber: string): Promise<AccountReview> {
    const wire = (await this.api.query(AccountReviewDocument, { acNumber })).accountReview;
    return {
      currency: currency(wire.currency),
      clearedBalance: toMoney(wire.clearedBalance, wire.currency),
      givenBalances: wire.givenBalances.map(({ id, date, amount }) => ({
        id,
        date: toDate(date),
        amount: toMoney(amount, wire.currency),
      })),
      discrepancies: wire.discrepancies.map(({ from, to, amount, causes }) => ({
        from: from && toDate(from),
        to: toDate(to),
        amount: toMoney(amount, wire.currency),
        causes: causes.map(({ kind, expense, other, period }) => ({
          kind,
          expense: expense && toExpense(expense),
          other: other && toExpense(other),
          period: period && { from: toDate(period.from), to: toDate(period.to) },
        })),
      })),
    };
  }

  async giveBalance(data: BalanceInput): Promise<void> {
    await this.api.mutate(GiveBalanceDocument, { data });
  }

  async removeBalance(id: string): Promise<void> {
    await this.api.mutate(RemoveBalanceDocument, { id });
  }

  async adoptBalance(acNumber: string): Promise<void> {
    await this.api.mutate(AdoptBalanceDocument, { acNumber });
  }

  async mend(cause: Mend): Promise<void> {
    await this.api.mutate(MendDiscrepancyDocument, { cause });
  }

  async adjust(acNumber: string, date: CalendarDate): Promise<void> {
    await this.api.mutate(AdjustBalanceDocument, { acNumber, date });
  }

  async tick(ids: readonly string[], isCleared: boolean): Promise<void> {
    await this.api.mutate(TickExpensesDocument, { ids, isCleared });
  }
}
