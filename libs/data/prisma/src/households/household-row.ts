import { currency, type Household } from '@outlay/domain';
import type { Household as HouseholdRow } from '../generated/client';

export function toHousehold(row: HouseholdRow): Household {
  return { ...row, currency: currency(row.currency) };
}
