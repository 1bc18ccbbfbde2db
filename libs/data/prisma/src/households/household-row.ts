import { currency, type Household } from '@outlay/domain';
import type { Household as HouseholdRow } from '../generated/client';

export function toHousehold(row: Omit<HouseholdRow, 'lacksPayees'>): Household {
  const { id, name, timeZone, fetchesRates } = row;
  return { id, name, timeZone, fetchesRates, currency: currency(row.currency) };
}
