import type {
  BudgetGoalInput,
  BudgetInput,
  BudgetMonth,
  BudgetMove,
  Budgets,
  BudgetSuggestion,
  CalendarDate,
} from '@outlay/domain';
import {
  AcceptBudgetSuggestionDocument,
  BudgetMonthDocument,
  BudgetSuggestionDocument,
  CopyBudgetsDocument,
  DeleteBudgetDocument,
  DeleteBudgetGoalDocument,
  MoveBudgetDocument,
  SetBudgetDocument,
  SetBudgetGoalDocument,
} from '../generated/operations';
import { toConverted } from '../rates/to-converted';
import type { Api } from '../transport/api';
import { toDate, toMoney, type Wire } from '../transport/scalars';

export class GraphqlBudgets implements Budgets {
  static readonly inject = ['api'] as const;

  constructor(private readonly api: Api) {}

  async month(month: CalendarDate): Promise<BudgetMonth> {
    const { budgetMonth: wire } = await this.api.query(BudgetMonthDocument, { month });
    const money = (amount: Wire<'Decimal'>) => toMoney(amount, wire.currency);
    return {
      ...toConverted(wire),
      month: toDate(wire.month),
      budgeted: money(wire.budgeted),
      carried: money(wire.carried),
      spent: money(wire.spent),
      left: money(wire.left),
      unbudgeted: money(wire.unbudgeted),
      unassigned: money(wire.unassigned),
      lines: wire.lines.map((line) => ({
        ...line,
        budgeted: line.budgeted === null ? null : money(line.budgeted),
        carried: money(line.carried),
        spent: money(line.spent),
        left: line.left === null ? null : money(line.left),
        goal: line.goal && {
          amount: money(line.goal.amount),
          date: toDate(line.goal.date),
          saved: money(line.goal.saved),
          monthly: money(line.goal.monthly),
        },
      })),
    };
  }

  async set(data: BudgetInput): Promise<void> {
    await this.api.mutate(SetBudgetDocument, { data });
  }

  async delete(categoryId: string, month: CalendarDate): Promise<void> {
    await this.api.mutate(DeleteBudgetDocument, { categoryId, month });
  }

  async copyPrevious(month: CalendarDate): Promise<number> {
    return (await this.api.mutate(CopyBudgetsDocument, { month })).copyBudgets;
  }

  async suggest(month: CalendarDate): Promise<BudgetSuggestion> {
    const { budgetSuggestion: wire } = await this.api.query(BudgetSuggestionDocument, { month });
    const lines = wire.lines.map((line) => ({
      ...line,
      amount: toMoney(line.amount, wire.currency),
    }));
    return { ...toConverted(wire), lines };
  }

  async acceptSuggestion(month: CalendarDate): Promise<number> {
    return (await this.api.mutate(AcceptBudgetSuggestionDocument, { month }))
      .acceptBudgetSuggestion;
  }

  async move(data: BudgetMove): Promise<void> {
    await this.api.mutate(MoveBudgetDocument, { data });
  }

  async setGoal(data: BudgetGoalInput): Promise<void> {
    await this.api.mutate(SetBudgetGoalDocument, { data });
  }

  async deleteGoal(categoryId: string): Promise<void> {
    await this.api.mutate(DeleteBudgetGoalDocument, { categoryId });
  }
}
