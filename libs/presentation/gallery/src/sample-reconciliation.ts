import { addDays, signedAmount, type Agreement, type Cause, type Doubt } from '@outlay/domain';
import type { AccountPage } from '@outlay/view-models';
import { EUR, TODAY, type SampleLedger } from './sample-ledger';

export function sampleAgreement(ledger: SampleLedger): Agreement {
  const figures = {
    bank: ledger.money(2522),
    ledger: ledger.money(2480),
    difference: ledger.money(42),
  };
  return { acNumber: '1', currency: EUR, date: TODAY, isFromBank: true, ...figures };
}

export function sampleAccountPage(ledger: SampleLedger): AccountPage {
  const [account] = ledger.accounts;
  const from = addDays(TODAY, -17);
  const causes: Cause[] = [
    { kind: 'NOT_AT_BANK', expense: ledger.expense(), other: null, period: null },
    { kind: 'GAP', expense: null, other: null, period: { from, to: TODAY } },
  ];
  const lines = ledger.expenses.map((expense, at) => ({
    expense,
    balance: ledger.expenses
      .slice(0, at)
      .reduce((held, later) => held.minus(signedAmount(later)), account.balance),
  }));
  const review = {
    currency: EUR,
    clearedBalance: ledger.money(1022),
    givenBalances: [{ id: 'counted', date: from, amount: ledger.money(-78) }],
    discrepancies: [{ from, to: TODAY, amount: ledger.money(42), causes }],
  };
  return { account, agreement: sampleAgreement(ledger), review, lines, hasEarlier: true };
}

export function sampleDoubts(ledger: SampleLedger): Doubt[] {
  const expense = ledger.expense({
    id: 'bank',
    remarks: ledger.name('MARKET 0042'),
    stage: 'CLEARED',
  });
  return [{ id: 'doubt', kind: 'SAME_ENTRY', expense, other: ledger.expense(), isLikely: true }];
}
