import { Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { found } from '@outlay/domain';
import type { Accounts, Categories, Expense, ForMember, Member } from '@outlay/domain';
import { AccountType } from '../accounts/account.types';
import { CategoryType } from '../categories/category.types';
import { batched } from '../server/batch';
import { CurrentMember } from '../server/parameters';
import { ExpenseType } from './expense.types';

/** What an expense points at: loaded only when it is selected, and then once for a whole list. */
@Resolver(() => ExpenseType)
export class ExpenseLinksResolver {
  static readonly inject = ['accountsFor', 'categoriesFor'] as const;
  private readonly loadAccount;
  private readonly loadCategory;

  constructor(accountsFor: ForMember<Accounts>, categoriesFor: ForMember<Categories>) {
    this.loadAccount = batched(
      (member) => accountsFor(member).list(),
      ({ acNumber }) => acNumber,
    );
    this.loadCategory = batched(
      (member) => categoriesFor(member).list(),
      ({ id }) => id,
    );
  }

  @ResolveField(() => AccountType)
  async account(@CurrentMember() member: Member, @Parent() { acNumber }: Expense) {
    return found(await this.loadAccount(member, acNumber), 'account');
  }

  @ResolveField(() => CategoryType, { nullable: true })
  async category(@CurrentMember() member: Member, @Parent() { categoryId }: Expense) {
    return categoryId === null
      ? null
      : found(await this.loadCategory(member, categoryId), 'category');
  }
}
