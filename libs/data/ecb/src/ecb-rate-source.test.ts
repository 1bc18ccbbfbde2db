import { once } from 'node:events';
import { createServer } from 'node:http';
import { ratesFromQuotes } from '@outlay/domain';
import { FixedClock } from '@outlay/fakes';
import { expect, test as base } from 'vitest';
import { EcbRateSource } from './ecb-rate-source';

const day = (time, rates) =>
  `<Cube time='${time}'>${Object.entries(rates)
    .map(([code, rate]) => `<Cube currency='${code}' rate='${rate}'/>`)
    .join('')}</Cube>`;
const file = (...days) =>
  `<?xml version="1.0"?><gesmes:Envelope xmlns:gesmes="g"><gesmes:subject>Reference rates</gesmes:subject><Cube>${days.join('')}</Cube></gesmes:Envelope>`;

// Newest first, with nothing for New Year's Day or the weekend.
const NEW_YEAR = file(
  day('2026-01-05', { USD: '1.25', GBP: '0.8' }),
  day('2026-01-02', { USD: '1.6', GBP: 'N/A' }),
  day('2025-12-31', { USD: '2', GBP: '0.5' }),
  day('2025-12-30', { USD: '4' }),
);

const test = base.extend({
  bank: async ({}, use) => {
    const bank = { status: 200, body: NEW_YEAR, asked: [] };
    const server = createServer((request, response) => {
      bank.asked.push(request.url);
      if (bank.body === null) request.destroy();
      else response.writeHead(bank.status).end(bank.body);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    bank.source = new EcbRateSource(`http://127.0.0.1:${server.address().port}`, new FixedClock());
    await use(bank);
    server.close();
  },
});

const pairs = (rates) => rates.map(({ date, rate }) => [date, rate]);

test('a holiday takes the rate of the working day before it', async ({ bank }) => {
  const quotes = await bank.source.quotes('2026-01-01');

  expect(pairs(ratesFromQuotes(quotes, 'EUR', 'USD', '2026-01-01'))).toEqual([
    ['2025-12-31', '0.5'],
    ['2026-01-02', '0.625'],
    ['2026-01-05', '0.8'],
  ]);
});

test('two currencies meet through the euro, on the days that have both', async ({ bank }) => {
  const quotes = await bank.source.quotes('2026-01-01');

  expect(pairs(ratesFromQuotes(quotes, 'GBP', 'USD', '2026-01-01'))).toEqual([
    ['2025-12-31', '0.25'],
    ['2026-01-05', '0.64'],
  ]);
  expect(ratesFromQuotes(quotes, 'EUR', 'KWD', '2026-01-01')).toEqual([]);
});

test('the whole history is fetched only when it is needed', async ({ bank }) => {
  await bank.source.quotes('2026-03-01');
  await bank.source.quotes('2025-03-01');

  expect(bank.asked).toEqual(['/eurofxref-hist-90d.xml', '/eurofxref-hist.xml']);
});

test.for([
  [{ status: 503 }, 'status 503'],
  [{ body: '' }, 'no rates'],
  [{ body: file() }, 'no rates'],
  [{ body: '<html>Down for maintenance' }, 'no rates'],
  [{ body: NEW_YEAR.slice(0, -60) }, 'no rates'],
  [{ body: null }, 'could not be reached'],
])('the reply %j is an error that says so', async ([reply, cause], { bank }) => {
  Object.assign(bank, reply);

  await expect(bank.source.quotes('2026-03-01')).rejects.toMatchObject({
    code: 'UNAVAILABLE',
    message: expect.stringContaining(cause),
  });
});
