import { amountsMeantBy, folded, fromUnits, toUnits, utcMidnight } from '@outlay/domain';
import type { Category, ExpenseFilter } from '@outlay/domain';
import type { Transaction } from '../database/prisma-client';
import { Prisma } from '../generated/client';

type Where = Prisma.ExpenseWhereInput;

/** The categories that a filter allows. Null stands for no category. */
type CategoryIds = (string | null)[];

export interface ResolvedFilter {
  readonly where: Where;
  /** Undefined when any category will do. */
  readonly categoryIds: CategoryIds | undefined;
}

/** Unlike `isEmpty: false`, this can use the index of tagged expenses. */
const TAGGED = { NOT: { tags: { equals: [] } } } satisfies Where;
export const SPLIT = { splits: { not: Prisma.DbNull } } satisfies Where;
export const NOT_SPLIT = { splits: { equals: Prisma.DbNull } } satisfies Where;

/** An entry that has since become a transfer has no category to review. */
const WAITING = { needsReview: true, transferId: null } satisfies Where;

export async function resolved(
  prisma: Transaction,
  householdId: string,
  filter: ExpenseFilter,
): Promise<ResolvedFilter> {
  const categoryIds = filtersByCategory(filter)
    ? allowedCategories(filter, await prisma.category.findMany({ where: { householdId } }))
    : undefined;
  return { where: { ...matching(filter, categoryIds), householdId, binItemId: null }, categoryIds };
}

/** Prisma skips a condition that is undefined, so a filter maps to a `where` field by field. */
function matching(filter: ExpenseFilter, categoryIds?: CategoryIds): Where {
  const { isIncome, flow, acNumber, from, to, search, tag, needsReview, minAmount, maxAmount } =
    filter;
  return {
    isIncome,
    acNumber,
    payeeId: filter.payeeId,
    date: { gte: from && utcMidnight(from), lte: to && utcMidnight(to) },
    amount: { gte: minAmount, lte: maxAmount },
    transferId: flow === 'TRANSFER' ? { not: null } : undefined,
    AND: [
      search === undefined
        ? {}
        : {
            OR: [
              containing(search),
              { amount: { in: [...amountsMeantBy(search)] } },
              ...partsMeantBy(search).map(hasPart),
            ],
          },
      tag === undefined ? {} : { ...TAGGED, tags: { has: tag } },
      needsReview === undefined ? {} : needsReview ? WAITING : { NOT: WAITING },
      categoryIds ? inCategories(categoryIds, filter) : {},
    ],
  };
}

/** `SPLIT` is implied, but naming it lets PostgreSQL use the index of split expenses. */
export function hasPart(part: Prisma.InputJsonObject): Where {
  return { AND: [SPLIT, { splits: { array_contains: [part] } }] };
}

/** A part's amount is stored as text, with either sign, and with as many decimals as its currency has. */
export function partsMeantBy(search: string): { amount: string }[] {
  return amountsMeantBy(search).flatMap((amount) =>
    [0, 2, 3, 4].flatMap((digits) => {
      const units = toUnits(amount, digits);
      return units === null
        ? []
        : [units, -units].map((each) => ({ amount: fromUnits(each, digits) }));
    }),
  );
}

export function containing(text: string): Where {
  return { searchText: { contains: searchPattern(text) } };
}

/** Neither Prisma nor PostgreSQL escapes the wildcards of LIKE for us. */
export function searchPattern(text: string): string {
  return folded(text).replace(/[\\%_]/g, '\\$&');
}

function filtersByCategory({ categoryId, uncategorised, flow }: ExpenseFilter): boolean {
  return (categoryId ?? uncategorised) !== undefined || flow === 'SPENDING' || flow === 'INCOME';
}

function allowedCategories(
  { categoryId, uncategorised, flow }: ExpenseFilter,
  categories: readonly Pick<Category, 'id' | 'parentId' | 'kind'>[],
): CategoryIds {
  const ids = categories
    .filter(({ id, parentId }) => categoryId === undefined || [id, parentId].includes(categoryId))
    .filter(({ kind }) => flow === undefined || flow === 'TRANSFER' || kind === flow)
    .map(({ id }) => id);
  const allowsNone = categoryId === undefined && uncategorised !== false;
  return [...(uncategorised ? [] : ids), ...(allowsNone ? [null] : [])];
}

/** With no category to say whether it is spending or income, an amount goes by its direction. */
export function directionOf({ flow }: ExpenseFilter): boolean | undefined {
  return flow === 'SPENDING' || flow === 'INCOME' ? flow === 'INCOME' : undefined;
}

/** The expense is in one of the categories, or a part of it is. */
function inCategories(categoryIds: CategoryIds, filter: ExpenseFilter): Where {
  const ids = categoryIds.filter((id) => id !== null);
  const isIncome = directionOf(filter);
  const uncategorised = [
    { isIncome, categoryId: null, ...NOT_SPLIT },
    { isIncome, ...hasPart({ categoryId: null, isReversed: false }) },
    {
      isIncome: isIncome === undefined ? undefined : !isIncome,
      ...hasPart({ categoryId: null, isReversed: true }),
    },
  ];
  return {
    transferId: null,
    OR: [
      { categoryId: { in: ids } },
      ...ids.map((categoryId) => hasPart({ categoryId })),
      ...(categoryIds.includes(null) ? uncategorised : []),
    ],
  };
}
