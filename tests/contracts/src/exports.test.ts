import { gathered } from '@outlay/domain';
import {
  anAccount,
  anExpense,
  aReceipt,
  aRecurringEntry,
  aStatement,
  aTransfer,
  today,
} from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';
import { importAll, importInto } from './importing';

const BUS = aStatement(['2026-03-02,Bus,-3.00']);
const AWKWARD = [
  '=1+1',
  "'=quoted",
  '-5',
  '@home',
  '"a", b; c',
  'two\nlines',
  'Opening balance',
  '日本  語',
];

async function exported(exports, format, filter?) {
  return gathered((await exports.file(format, filter)).chunks);
}

async function fill(owner, category) {
  await owner.get('accounts').save(anAccount({ balance: '100' }));
  await owner.get('accounts').save(anAccount({ nickName: 'Yen', currency: 'JPY' }));
  await owner.get('transfers').create(aTransfer({ received: '32000', remarks: 'Trip' }));
  const splits = [{ categoryId: category('Groceries'), amount: '7' }, { amount: '3' }];
  await owner.get('expenses').create(anExpense({ splits, tags: ['a,b', 'c\\d'] }));
  for (const text of AWKWARD) {
    await owner
      .get('expenses')
      .create(anExpense({ remarks: text, note: text, categoryId: category('Car') }));
  }
}

contract('Exports', () => {
  test('a CSV holds what the filter matches, and a formula stays text', async ({
    owner,
    exports,
    category,
  }) => {
    await fill(owner, category);

    const text = Buffer.from(
      await exported(exports, 'csv', { search: '1+1', isIncome: false }),
    ).toString();

    expect(text.replace(/\w{26}/, 'ID')).toBe(
      '\ufeffDate,Account,Remarks,Amount,Currency,Category,Subcategory,Tags,Note,Transfer,Id,Payee\r\n' +
        "2026-03-15,Current,'=1+1,-10.00,EUR,Transport,Car,,'=1+1,,ID,\r\n",
    );
  });

  test('a CSV reads back unchanged, and adds nothing where it came from', async ({
    owner,
    exports,
    imports,
    category,
    server,
    route,
  }) => {
    await fill(owner, category);
    const other = await server.signUp({ email: 'other@example.com' }, route);
    const file = { name: 'all.csv', content: await exported(exports, 'csv') };
    const rows = (bytes) =>
      Buffer.from(bytes)
        .toString()
        .replace(/\w{26}/g, 'ID')
        .split('\r\n')
        .sort();

    await importAll(other.get('imports'), file);

    expect(rows(await exported(other.get('exports'), 'csv'))).toEqual(rows(file.content));
    expect((await other.get('expenses').list()).map(({ remarks }) => remarks)).toEqual(
      expect.arrayContaining(AWKWARD),
    );
    expect(await importAll(imports, file)).toMatchObject({ added: 0, duplicates: 11 });
  });

  test('a new household loads the JSON, and is the same household', async ({
    owner,
    exports,
    category,
    server,
    route,
  }) => {
    await fill(owner, category);
    await owner.get('expenses').create(anExpense({ amount: '3', date: '2026-03-02' }));
    await importInto(owner.get('imports'), BUS);
    await owner
      .get('accounts')
      .save({ acNumber: '1', balance: '50', balanceOn: '2026-03-10', kind: 'CARD' });
    await owner.get('receipts').attach((await owner.get('expenses').list())[0].id, aReceipt());
    await owner.get('budgets').set({ categoryId: category('Food'), month: today, amount: '300' });
    await owner
      .get('budgets')
      .setGoal({ categoryId: category('Food'), date: today, amount: '900' });
    await owner.get('rates').set({ currency: 'JPY', date: today, rate: '0.00625' });
    await owner.get('recurring').save(aRecurringEntry({ start: '2026-03-01' }));
    await owner.get('rules').save({ text: 'bus', categoryId: category('Transport') });
    const json = await exported(exports, 'json');
    const other = await server.signUp({ email: 'other@example.com', currency: 'USD' }, route);

    await other.get('exports').load(Array.from(json, (byte) => Uint8Array.of(byte)));

    const parsed = JSON.parse(Buffer.from(json).toString());
    expect(parsed).toMatchObject({
      format: 'outlay-household',
      version: 1,
      household: { currency: 'EUR' },
    });
    expect(await other.get('accounts').list()).toEqual(await owner.get('accounts').list());
    expect(Object.values(parsed).filter((section) => section.length === 0)).toEqual([]);
    expect(
      JSON.parse(Buffer.from(await exported(other.get('exports'), 'json')).toString()),
    ).toEqual(parsed);
    expect(await other.get('accounts').list()).toEqual(await owner.get('accounts').list());
    expect(await other.get('reconciliation').agreements()).toEqual(
      await owner.get('reconciliation').agreements(),
    );
    expect(await other.get('doubts').list()).toHaveLength(1);
    expect(await importInto(other.get('imports'), BUS)).toMatchObject({ added: 0 });
  });

  test('categories in a JSON with no colours or icons get the usual ones', async ({
    exports,
    categories,
  }) => {
    const before = await categories.list();
    const parsed = JSON.parse(Buffer.from(await exported(exports, 'json')).toString());
    const plain = parsed.categories.map((each) => ({
      ...each,
      colour: undefined,
      icon: undefined,
    }));

    await exports.load([Buffer.from(JSON.stringify({ ...parsed, categories: plain }))]);

    expect(await categories.list()).toEqual(before);
  });

  test('a damaged JSON loads nothing', async ({ owner, exports, category, server, route }) => {
    await fill(owner, category);
    const json = Buffer.from(await exported(exports, 'json')).toString();
    const other = await server.signUp({ email: 'other@example.com' }, route);
    const categories = await other.get('categories').list();

    for (const damaged of [
      json.slice(0, -20),
      json.replace('"version": 1', '"version": 2'),
      json.replace('"10.00"', '10'),
      json.replace('"7.00"', '"8.00"'),
      'Date,Amount',
      '{}',
    ]) {
      await expectFailure(other.get('exports').load([Buffer.from(damaged)]), 'BAD_USER_INPUT');
    }

    expect(await other.get('accounts').list()).toEqual([]);
    expect(await other.get('categories').list()).toEqual(categories);
  });

  test('only an owner loads, and only into a household with no accounts', async ({
    owner,
    exports,
    accounts,
  }) => {
    const json = [await exported(exports, 'json')];
    await expectFailure((await owner.invite('EDITOR')).get('exports').load(json), 'FORBIDDEN');
    await accounts.save(anAccount());

    await expectFailure(exports.load(json), 'CONFLICT');
  });
});
