import { ID, Int, Mutation, Query, Resolver } from '@nestjs/graphql';
import type {
  BudgetGoalInput,
  BudgetInput,
  BudgetMove,
  Budgets,
  CalendarDate,
  ForMember,
  Member,
} from '@outlay/domain';
import { DateScalar } from '../scalars';
import { Arg, CurrentMember } from '../server/parameters';
import {
  BudgetGoalInputType,
  BudgetInputType,
  BudgetMonthType,
  BudgetMoveType,
  BudgetSuggestionType,
} from './budget.types';

@Resolver()
export class BudgetsResolver {
  static readonly inject = ['budgetsFor'] as const;

  constructor(private readonly budgetsFor: ForMember<Budgets>) {}

  @Query(() => BudgetMonthType, { description: 'month is any day in it.' })
  budgetMonth(
    @CurrentMember() member: Member,
    @Arg('month', () => DateScalar) month: CalendarDate,
  ) {
    return this.budgetsFor(member).month(month);
  }

  @Mutation(() => Boolean)
  async setBudget(
    @CurrentMember() member: Member,
    @Arg('data', () => BudgetInputType) input: BudgetInput,
  ) {
    await this.budgetsFor(member).set(input);
    return true;
  }

  @Mutation(() => Boolean)
  async deleteBudget(
    @CurrentMember() member: Member,
    @Arg('categoryId', () => ID) categoryId: string,
    @Arg('month', () => DateScalar) month: CalendarDate,
  ) {
    await this.budgetsFor(member).delete(categoryId, month);
    return true;
  }

  @Mutation(() => Int, {
    description: 'Copies the month before, for categories with no budget yet. Gives how many.',
  })
  copyBudgets(
    @CurrentMember() member: Member,
    @Arg('month', () => DateScalar) month: CalendarDate,
  ) {
    return this.budgetsFor(member).copyPrevious(month);
  }

  @Query(() => BudgetSuggestionType, {
    description: 'From the six months before, for categories with no budget yet.',
  })
  budgetSuggestion(
    @CurrentMember() member: Member,
    @Arg('month', () => DateScalar) month: CalendarDate,
  ) {
    return this.budgetsFor(member).suggest(month);
  }

  @Mutation(() => Int, { description: 'Sets what budgetSuggestion gives. Gives how many.' })
  acceptBudgetSuggestion(
    @CurrentMember() member: Member,
    @Arg('month', () => DateScalar) month: CalendarDate,
  ) {
    return this.budgetsFor(member).acceptSuggestion(month);
  }

  @Mutation(() => Boolean, { description: 'Moves some of what one category has left to another.' })
  async moveBudget(
    @CurrentMember() member: Member,
    @Arg('data', () => BudgetMoveType) move: BudgetMove,
  ) {
    await this.budgetsFor(member).move(move);
    return true;
  }

  @Mutation(() => Boolean, { description: 'Also turns the category’s carry-over on.' })
  async setBudgetGoal(
    @CurrentMember() member: Member,
    @Arg('data', () => BudgetGoalInputType) input: BudgetGoalInput,
  ) {
    await this.budgetsFor(member).setGoal(input);
    return true;
  }

  @Mutation(() => Boolean)
  async deleteBudgetGoal(
    @CurrentMember() member: Member,
    @Arg('categoryId', () => ID) categoryId: string,
  ) {
    await this.budgetsFor(member).deleteGoal(categoryId);
    return true;
  }
}
