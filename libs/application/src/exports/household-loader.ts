import {
  accountIn,
  badInput,
  blankExpense,
  categoryIn,
  checkedAcNumber,
  checkedName,
  checkedRecurring,
  checkedRule,
  decimal,
  found,
  Money,
  placed,
  rateUnits,
  receiptType,
  startOfMonth,
  timeZone,
  todayIn,
  withFields,
} from '@outlay/domain';
import type {
  Account,
  AccountRepository,
  BudgetRepository,
  Category,
  CategoryRepository,
  Clock,
  ExpenseRepository,
  ForHousehold,
  Household,
  HouseholdPart,
  HouseholdRepository,
  ImportRepository,
  RateRepository,
  ReceiptRepository,
  RecurringRepository,
  RuleRepository,
  Sections,
} from '@outlay/domain';

type Loaders = { [S in keyof Sections]: (items: readonly Sections[S][]) => Promise<unknown> };

/** Stores the parts of a household's file, checking each by the rules that it would meet if typed. */
export class HouseholdLoader {
  static readonly inject = [
    'householdRepository',
    'accountRepositoryFor',
    'categoryRepositoryFor',
    'budgetRepositoryFor',
    'rateRepositoryFor',
    'recurringRepositoryFor',
    'ruleRepositoryFor',
    'expenseRepositoryFor',
    'receiptRepositoryFor',
    'importRepositoryFor',
    'clock',
  ] as const;
  private readonly chart: { accounts: Account[]; categories: Category[] } = {
    accounts: [],
    categories: [],
  };

  constructor(
    private household: Household,
    private readonly households: HouseholdRepository,
    private readonly accountsOf: ForHousehold<AccountRepository>,
    private readonly categoriesOf: ForHousehold<CategoryRepository>,
    private readonly budgetsOf: ForHousehold<BudgetRepository>,
    private readonly ratesOf: ForHousehold<RateRepository>,
    private readonly recurringOf: ForHousehold<RecurringRepository>,
    private readonly rulesOf: ForHousehold<RuleRepository>,
    private readonly expensesOf: ForHousehold<ExpenseRepository>,
    private readonly receiptsOf: ForHousehold<ReceiptRepository>,
    private readonly importsOf: ForHousehold<ImportRepository>,
    private readonly clock: Clock,
  ) {}

  async add<S extends keyof Sections>({ section, items }: HouseholdPart<S>): Promise<void> {
    await this.loaders[section](items);
  }

  private readonly loaders: Loaders = {
    household: inTurn(({ name, currency, timeZone: zone }) => {
      this.household = {
        ...this.household,
        name: checkedName(name, 'name'),
        currency,
        timeZone: timeZone(zone),
      };
      return this.households.save(this.household);
    }),
    accounts: inTurn(({ acNumber, nickName, currency, openingBalance }) => {
      const account = {
        acNumber: checkedAcNumber(acNumber),
        nickName: checkedName(nickName, 'nickName'),
        currency,
        balance: Money.of(openingBalance, currency),
      };
      if (this.chart.accounts.some((other) => other.acNumber === account.acNumber)) {
        throw badInput('file', `The file has two accounts numbered ${acNumber}. Export it again.`);
      }
      this.chart.accounts.push(account);
      return this.accountsOf(this.household).save(account);
    }),
    categories: inTurn((item) => {
      const category = placed(
        { ...item, name: checkedName(item.name, 'name') },
        this.chart.categories,
      );
      this.chart.categories.push(category);
      return this.categoriesOf(this.household).save([category]);
    }),
    budgets: (items) =>
      this.budgetsOf(this.household).save(
        items.map((budget) => ({
          ...budget,
          categoryId: categoryIn(this.chart.categories, budget.categoryId).id,
          month: startOfMonth(budget.month),
          amount: Money.unsigned(budget.amount, this.household.currency),
          carriedIn: Money.entered(budget.carriedIn ?? decimal('0'), this.household.currency),
        })),
      ),
    budgetGoals: inTurn(({ categoryId, amount, date }) =>
      this.budgetsOf(this.household).saveGoal({
        categoryId: categoryIn(this.chart.categories, categoryId).id,
        amount: Money.unsigned(amount, this.household.currency),
        date,
      }),
    ),
    rates: (items) => {
      for (const { rate } of items) rateUnits(rate);
      return this.ratesOf(this.household).addMissing(items);
    },
    recurring: inTurn((entry) =>
      this.recurringOf(this.household).save(
        checkedRecurring(entry, entry, this.chart, todayIn(this.household, this.clock.now())),
      ),
    ),
    rules: inTurn((rule) =>
      this.rulesOf(this.household).save(checkedRule(rule.id, rule, this.chart)),
    ),
    expenses: (items) =>
      this.expensesOf(this.household).add(
        items.map(({ id, date, createdAt, transferId, recurringId, ...fields }) => {
          const blank = blankExpense(id, accountIn(this.chart, fields.acNumber), date, createdAt);
          return withFields({ ...blank, transferId, recurringId }, fields, this.chart);
        }),
      ),
    receipts: inTurn(async ({ content, ...receipt }) => {
      found(
        await this.expensesOf(this.household).find(receipt.expenseId),
        'expense for a receipt',
        'file',
      );
      await this.receiptsOf(this.household).add(
        { ...receipt, mediaType: receiptType(content), size: content.length },
        content,
      );
    }),
    imports: (items) => this.importsOf(this.household).add(items),
    importedRows: (items) => {
      for (const { acNumber } of items) accountIn(this.chart, acNumber);
      return this.importsOf(this.household).addRows(items);
    },
  };
}

function inTurn<Item>(load: (item: Item) => Promise<void>) {
  return async (items: readonly Item[]) => {
    for (const item of items) await load(item);
  };
}

declare module '@outlay/di' {
  interface Ports {
    householdLoaderFor: ForHousehold<HouseholdLoader>;
  }
}
