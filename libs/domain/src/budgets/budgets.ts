import type { ForHousehold } from '../households';
import type { ForMember } from '../members';
import type { CalendarDate, Decimal } from '../values';
import type { Budget, BudgetMonth } from './budget';

export interface BudgetInput {
  readonly categoryId: string;
  /** Any day in the month. */
  readonly month: CalendarDate;
  readonly amount: Decimal;
  /** Left out, it stays as it was for this category. */
  readonly carriesOver?: boolean;
}

export interface Budgets {
  month(month: CalendarDate): Promise<BudgetMonth>;
  set(input: BudgetInput): Promise<void>;
  delete(categoryId: string, month: CalendarDate): Promise<void>;
  /** Copies the month before, for categories with no budget yet. Returns how many. */
  copyPrevious(month: CalendarDate): Promise<number>;
}

export interface BudgetRepository {
  all(): Promise<Budget[]>;
  /** For each category, those from its last one that did not carry over. Oldest first. */
  affecting(month: CalendarDate): Promise<Budget[]>;
  save(budgets: readonly Budget[]): Promise<void>;
  remove(categoryId: string, month: CalendarDate): Promise<Budget | null>;
}

declare module '@outlay/di' {
  interface Ports {
    budgets: Budgets;
    budgetsFor: ForMember<Budgets>;
    budgetRepositoryFor: ForHousehold<BudgetRepository>;
  }
}
