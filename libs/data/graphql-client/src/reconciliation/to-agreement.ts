import { currency, type Agreement } from '@outlay/domain';
import type { AgreementFragment } from '../generated/operations';
import { toDate, toMoney } from '../transport/scalars';

export function toAgreement(wire: AgreementFragment): Agreement {
  return {
    acNumber: wire.acNumber,
    currency: currency(wire.currency),
    date: toDate(wire.date),
    bank: toMoney(wire.bank, wire.currency),
    isFromBank: wire.isFromBank,
    ledger: toMoney(wire.ledger, wire.currency),
    difference: toMoney(wire.difference, wire.currency),
  };
}
