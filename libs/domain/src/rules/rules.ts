import type { Expense } from '../expenses';
import type { ForHousehold } from '../households';
import type { ForMember } from '../members';
import type { Rule } from './rule';

/** With an id it replaces that rule; without, it is a new one. */
export type RuleInput = Partial<Omit<Rule, 'payee'>> & { readonly payee?: string };

export interface RuleChange {
  readonly before: Expense;
  readonly after: Expense;
}

export interface RulePreview {
  readonly count: number;
  /** The newest 100. */
  readonly changes: readonly RuleChange[];
}

export interface Rules {
  /** In the order in which they apply. A new one comes last. */
  list(): Promise<readonly Rule[]>;
  save(input: RuleInput): Promise<Rule>;
  delete(id: string): Promise<void>;
  /** Puts it at this place in the order, counted from 0. */
  move(id: string, position: number): Promise<void>;
  /** What one rule, or all of them, would change in the entries there are. */
  preview(id?: string): Promise<RulePreview>;
  /** Makes those changes, and returns how many. */
  apply(id?: string): Promise<number>;
}

export interface RuleRepository {
  /** Without those whose account is in the bin. */
  list(): Promise<Rule[]>;
  save(rule: Rule): Promise<void>;
  /** Each gets its place in this list. */
  order(ids: readonly string[]): Promise<void>;
  remove(id: string): Promise<void>;
}

declare module '@outlay/di' {
  interface Ports {
    rules: Rules;
    rulesFor: ForMember<Rules>;
    ruleRepositoryFor: ForHousehold<RuleRepository>;
  }
}
