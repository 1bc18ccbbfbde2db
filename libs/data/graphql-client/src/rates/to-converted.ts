import { currency, type Converted } from '@outlay/domain';
import type { MissingRateFragment } from '../generated/operations';
import { toDate } from '../transport/scalars';

export function toConverted(wire: {
  currency: string;
  missingRates: readonly MissingRateFragment[];
}): Converted {
  return {
    currency: currency(wire.currency),
    missingRates: wire.missingRates.map((missing) => ({
      currency: currency(missing.currency),
      date: toDate(missing.date),
      ...(missing.usedRateOf && { usedRateOf: toDate(missing.usedRateOf) }),
    })),
  };
}
