import { currency, type Household } from '@outlay/domain';
import type { Household as HouseholdRow } from '../generated/client';

export function toHousehold(row: Omit<HouseholdRow, 'lacksPayees'>): Household {
  const { id, name, timeZone, fetchesRates, isDemo } = row;
  return { id, name, timeZone, fetchesRates, isDemo, currency: currency(row.currency) };
}
