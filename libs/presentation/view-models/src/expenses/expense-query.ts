import {
  EXPENSE_ORDERS,
  FLOWS,
  isCalendarDate,
  isDecimal,
  type ExpenseFilter,
  type ExpenseOrder,
} from '@outlay/domain';

/** What the expense list shows. All of it lives in the address, so it can be linked to. */
export interface ExpenseQuery {
  readonly filter: ExpenseFilter;
  readonly order: ExpenseOrder;
  /** From 0. The address counts from 1, as people do. */
  readonly pageNumber: number;
}

export const UNCATEGORISED = 'none';

/** A part that cannot be read is left out, so a mangled link still opens the list. */
export function parseExpenseQuery(search: string): ExpenseQuery {
  const parameters = new URLSearchParams(search);
  const text = (name: string) => parameters.getAll(name).find(Boolean);
  const category = text('category');
  const page = text('page') ?? '';
  return {
    filter: {
      search: text('search'),
      flow: FLOWS.find((flow) => flow.toLowerCase() === text('flow')),
      acNumber: text('account'),
      categoryId: category === UNCATEGORISED ? undefined : category,
      uncategorised: category === UNCATEGORISED ? true : undefined,
      payeeId: text('payee'),
      tag: text('tag'),
      from: parameters.getAll('from').find(isCalendarDate),
      to: parameters.getAll('to').find(isCalendarDate),
      minAmount: parameters.getAll('min').find(isDecimal),
      maxAmount: parameters.getAll('max').find(isDecimal),
    },
    order: EXPENSE_ORDERS.find((order) => order.toLowerCase() === text('order')) ?? 'NEWEST',
    pageNumber: /^[1-9]\d{0,5}$/.test(page) ? Number(page) - 1 : 0,
  };
}

export function expensesHref(
  filter: ExpenseFilter,
  order: ExpenseOrder = 'NEWEST',
  pageNumber = 0,
): string {
  const parts = Object.entries({
    search: filter.search,
    flow: filter.flow?.toLowerCase(),
    account: filter.acNumber,
    category: filter.uncategorised ? UNCATEGORISED : filter.categoryId,
    payee: filter.payeeId,
    tag: filter.tag,
    from: filter.from,
    to: filter.to,
    min: filter.minAmount,
    max: filter.maxAmount,
    order: order === 'NEWEST' ? undefined : order.toLowerCase(),
    page: pageNumber === 0 ? undefined : String(pageNumber + 1),
  }).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return parts.length === 0 ? '/expenses' : `/expenses?${new URLSearchParams(parts).toString()}`;
}

/** The filter for one category, or for what has none. */
export function inCategory(categoryId: string | null): ExpenseFilter {
  return categoryId === null ? { uncategorised: true } : { categoryId };
}
