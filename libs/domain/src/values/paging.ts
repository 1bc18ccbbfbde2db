import { badInput } from '../errors';

export const DEFAULT_PAGE_SIZE = 50;
export const DEFAULT_LIST_SIZE = 100;
export const MAX_PAGE_SIZE = 1000;

export interface Page<T> {
  readonly list: readonly T[];
  readonly totalCount: number;
  readonly totalPages: number;
  /** From 0. */
  readonly currentPage: number;
}

export interface Cursor {
  readonly first?: number;
  /** The id of the last one seen. */
  readonly after?: string | null;
}

export function checkedCount(count: number, field: string, least: number, most: number): number {
  if (!Number.isInteger(count) || count < least || count > most) {
    throw badInput(field, `Use a whole number from ${String(least)} to ${String(most)}.`);
  }
  return count;
}

export function checkedPageSize(size: number, field: string): number {
  return checkedCount(size, field, 1, MAX_PAGE_SIZE);
}
