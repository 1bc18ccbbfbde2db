import { value } from '@outlay/di';
import { anAccount, anExpense } from '@outlay/fakes';
import { expect, test } from '@outlay/testing/vitest';
import { describe } from 'vitest';

const asked = [];
const quotes = [
  {
    date: '2022-03-01',
    perBase: new Map([
      ['EUR', '1'],
      ['RUB', '117'],
    ]),
  },
];

describe('with one day of rates', () => {
  test.override({
    wiring: {
      bindings: [value('rateSource', { quotes: async (since) => (asked.push(since), quotes) })],
    },
  });

  test.for([
    ['never had', 'VND', '2022-06-01'],
    ['no longer has', 'RUB', '2022-06-01'],
    ['had only later', 'RUB', '2001-06-01'],
  ])(
    'the history of a currency that the source %s is not asked for again and again',
    async ([, currency, date], { accounts, expenses, households, rates, clock }) => {
      await accounts.save(anAccount({ currency }));
      await expenses.create(anExpense({ date }));
      await households.update({ fetchesRates: true });
      asked.length = 0;

      for (let day = 0; day < 4; day++) {
        await rates.fetch();
        clock.advance({ days: 1 });
      }

      expect([asked[0], ...asked.slice(2)]).toEqual([date, '2026-03-16', '2026-03-17']);
    },
  );
});
