import type { Ports } from '@outlay/di';
import { addDays, decimal, found } from '@outlay/domain';
import type { Service, TestMember, TestServer } from '@outlay/testing';
import { thisMonth } from '@outlay/fakes';

/** Whole numbers below a bound, from the property's seed. */
export type Dice = (sides: number) => number;

/** Every kind of write to a ledger, each with random arguments. Some are refused, as in life. */
export function randomWrites(server: TestServer, member: TestMember, roll: Dice) {
  const use = <P extends Service>(key: P): Ports[P] => member.get(key);
  const oneOf = <T>(things: readonly T[]): T => found(things[roll(things.length)], 'thing to pick');
  const amount = () => decimal(String(roll(50_000) / oneOf([1, 1, 100])));
  const date = () => addDays(thisMonth.from, roll(100) - 65);
  const acNumber = async () => oneOf(await use('accounts').list()).acNumber;
  const category = async () => oneOf((await use('categories').list()).slice(-8)).id;
  const expense = async () => oneOf(await use('expenses').list());
  const binItem = async () => oneOf(await use('bin').list()).id;
  const details = async () => ({
    acNumber: await acNumber(),
    remarks: 'Something',
    amount: amount(),
    date: date(),
    isIncome: roll(3) === 0,
    ...oneOf([
      { categoryId: await category() },
      { categoryId: null, splits: [] },
      { splits: [{ categoryId: await category() }, {}, {}] },
    ]),
  });
  let accountCount = 0;

  return {
    createAccount: () =>
      use('accounts').save({
        nickName: `Account ${++accountCount}`,
        balance: amount(),
        currency: oneOf(['EUR', 'EUR', 'JPY', 'KWD']),
      }),
    setBalance: async () => use('accounts').save({ acNumber: await acNumber(), balance: amount() }),
    deleteAccount: async () => use('accounts').delete(await acNumber()),
    createExpense: async () => use('expenses').create(await details()),
    updateExpense: async () =>
      use('expenses').update({
        id: (await expense()).id,
        ...oneOf([await details(), { date: date(), amount: amount() }]),
      }),
    updateMany: async () =>
      use('expenses').updateMany({
        ids: [(await expense()).id, (await expense()).id],
        categoryId: await category(),
      }),
    deleteExpense: async () => use('expenses').delete([(await expense()).id]),
    createTransfer: async () =>
      use('transfers').create({
        from: await acNumber(),
        to: await acNumber(),
        amount: amount(),
        date: date(),
        received: oneOf([amount(), undefined]),
      }),
    async updateTransfer() {
      const { transferId } = oneOf(await use('expenses').list({ filter: { flow: 'TRANSFER' } }));
      return use('transfers').update({ id: transferId ?? '', amount: amount(), date: date() });
    },
    restore: async () => use('bin').restore(await binItem()),
    discard: async () => use('bin').discard(await binItem()),
    changeCategory: async () =>
      use('categories').update({
        id: await category(),
        parentId: null,
        kind: oneOf(['INCOME', 'SPENDING']),
      }),
    mergeCategory: async () => use('categories').merge(await category(), await category()),
    deleteCategory: async () => use('categories').delete(await category()),
    setBudget: async () =>
      use('budgets').set({
        categoryId: await category(),
        month: date(),
        amount: amount(),
        carriesOver: roll(3) > 0,
      }),
    copyBudgets: () => use('budgets').copyPrevious(date()),
    setRate: () =>
      use('rates').set({
        currency: oneOf(['JPY', 'KWD']),
        date: date(),
        rate: decimal(`${roll(3)}.${roll(999) + 1}`),
      }),
    saveRecurring: async () =>
      use('recurring').save({
        acNumber: await acNumber(),
        remarks: 'Bill',
        amount: amount(),
        categoryId: await category(),
        every: 3,
        unit: 'WEEK',
        start: date(),
      }),
    postRecurring() {
      server.clock.advance({ days: 3 });
      return server.runJob('post recurring entries');
    },
  };
}
