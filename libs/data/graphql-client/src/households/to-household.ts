import { currency, type Household } from '@outlay/domain';
import type { HouseholdFragment } from '../generated/operations';

export function toHousehold(wire: HouseholdFragment): Household {
  return { ...wire, currency: currency(wire.currency) };
}
