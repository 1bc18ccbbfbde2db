import { expect, test } from 'vitest';
import { statementOf } from './feed-statement';

test.for([
  ['2026-03-10T00:00:00Z', 'America/Los_Angeles', '2026-03-10'],
  ['2026-03-10T12:00:00Z', 'Pacific/Auckland', '2026-03-10'],
  ['2026-03-10T02:15:07Z', 'America/Los_Angeles', '2026-03-09'],
])('a row posted at %s is, in %s, of %s', ([instant, timeZone, date]) => {
  const at = new Date(instant);
  const account = {
    currency: 'USD',
    balance: '0',
    balanceAt: at,
    rows: [{ id: '1', at, amount: '-1', text: '' }],
  };

  const { transactions } = statementOf('SIMPLEFIN', account, {
    from: '2026-03-01',
    today: '2026-03-15',
    timeZone,
  });

  expect(transactions).toMatchObject([{ date }]);
});
