import { expect, test } from 'vitest';
import { amountsMeantBy } from './expense-search';

test.for([
  ['12.50', ['12.50']],
  ['€ 12,50', ['12.50']],
  ['-1 234,56', ['1234.56']],
  ['1,23,456.7', ['123456.7']],
  ['1.234', ['1.234', '1234']],
  ['12 monkeys', []],
])('a search for %j means the amounts %j', ([search, amounts]) => {
  expect(amountsMeantBy(search)).toEqual(amounts);
});
