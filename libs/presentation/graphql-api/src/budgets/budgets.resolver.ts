import { ID, Int, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { BudgetInput, Budgets, CalendarDate, ForMember, Member } from '@outlay/domain';
import { DateScalar } from '../scalars';
import { Arg, CurrentMember } from '../server/parameters';
import { BudgetInputType, BudgetMonthType } from './budget.types';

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
}
