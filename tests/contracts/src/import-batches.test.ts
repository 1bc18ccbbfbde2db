import { anAccount, anOfxStatement, aStatement, aStatementWithBalances, eur } from '@outlay/fakes';
import { contract, expect, expectFailure, test } from '@outlay/testing/vitest';
import { importInto } from './importing';

const ROWS = [
  '2026-01-14,Bakery,-4.50,95.50',
  '2026-01-30,Salary,2000.00,2095.50',
  '2026-02-13,Rent,-800.00,1295.50',
  '2026-02-20,Bus,-3.00,1292.50',
  '2026-03-02,Market,-30.00,1262.50',
];
const named = (name, file) => ({ ...file, name });
const JANUARY = named('january.csv', aStatementWithBalances(ROWS.slice(0, 3)));
const FEBRUARY = named('february.csv', aStatementWithBalances(ROWS.slice(1, 4)));
const MARCH = named('march.csv', aStatementWithBalances(ROWS.slice(2)));
const NEW_ACCOUNT = { destinations: [{ name: '' }] };

async function sent(imports, files, options = undefined) {
  const listed = [];
  for (const file of files) listed.push({ uploadId: await imports.upload(file), options });
  return listed;
}

contract('Imports of several files', () => {
  test('one preview counts what overlapping files in any order will do, and stores nothing', async ({
    accounts,
    imports,
    expenses,
  }) => {
    await accounts.save(anAccount({ balance: '100.00' }));
    const files = await sent(imports, [MARCH, JANUARY, FEBRUARY, named('copy.csv', JANUARY)], {
      acNumber: '1',
    });

    const batch = await imports.previewBatch(files);
    const foreseen = batch.files.map(({ name, preview }) => [
      name,
      preview.fresh.count,
      preview.duplicates.count,
    ]);

    expect(foreseen).toEqual([
      ['copy.csv', 3, 0],
      ['january.csv', 0, 3],
      ['february.csv', 1, 2],
      ['march.csv', 1, 2],
    ]);
    expect(batch.files.at(-1).preview).toMatchObject({
      addsUp: true,
      agreements: [{ bank: eur('1262.50'), ledger: eur('1262.50') }],
    });
    expect([await expenses.list(), await imports.list()]).toEqual([[], []]);

    const outcomes = await imports.confirmBatch(files);
    expect(outcomes.map(({ name, added, duplicates }) => [name, added, duplicates])).toEqual(
      foreseen,
    );
    expect(await accounts.list()).toMatchObject([{ balance: eur('1262.50') }]);
  });

  test('one undo takes back every file, and the account that they made', async ({
    accounts,
    imports,
    expenses,
  }) => {
    const files = [
      ...(await sent(imports, [MARCH])),
      ...(await sent(imports, [JANUARY], NEW_ACCOUNT)),
    ];
    const batch = await imports.previewBatch(files);
    expect(batch.files.map(({ preview }) => preview.accounts)).toMatchObject([
      [{ acNumber: null, isNew: true, madeBy: null }],
      [{ acNumber: null, isNew: true, madeBy: 'january.csv' }],
    ]);
    const [{ batchId }] = await imports.confirmBatch(files);
    expect(await accounts.list()).toMatchObject([{ balance: eur('1262.50') }]);

    await imports.undo(batchId);

    expect([await expenses.list(), await imports.list(), await accounts.list()]).toEqual([
      [],
      [],
      [],
    ]);
  });

  test('files of one kind may each make an account', async ({ accounts, imports }) => {
    await imports.confirmBatch(await sent(imports, [JANUARY, MARCH], NEW_ACCOUNT));

    expect(await accounts.list()).toMatchObject([
      { nickName: 'Imported' },
      { nickName: 'Imported 2' },
    ]);
  });

  test('each file goes to the account that it names, or where its kind went', async ({
    accounts,
    imports,
  }) => {
    await accounts.save(anAccount());
    await accounts.save(anAccount({ nickName: 'Savings' }));
    await importInto(imports, JANUARY);
    const savings = aStatement(
      ['2026-02-28,Interest,1.10,Savings'],
      'Date,Description,Amount,Account',
    );

    const outcomes = await imports.confirmBatch(await sent(imports, [MARCH, savings]));

    expect(outcomes).toMatchObject([
      { name: 'statement.csv', accounts: [{ acNumber: '2' }] },
      { name: 'march.csv', accounts: [{ acNumber: '1' }], added: 2 },
    ]);
  });

  test('a kind that has gone to two accounts is asked about', async ({ accounts, imports }) => {
    await accounts.save(anAccount());
    await accounts.save(anAccount({ nickName: 'Savings' }));
    await importInto(imports, JANUARY);
    await importInto(imports, FEBRUARY, { acNumber: '2' });

    expect(await imports.preview(await imports.upload(MARCH))).toMatchObject({
      accounts: [{ acNumber: null, isNew: false }],
    });
  });

  test('what is said of the oldest file holds for the later ones of its kind', async ({
    accounts,
    imports,
    expenses,
  }) => {
    await accounts.save(anAccount());
    const [first, second] = await sent(imports, [
      aStatement(['01/01/2026,Bakery,-4.50']),
      aStatement(['03/02/2026,Bus,-3.00']),
    ]);

    await imports.confirmBatch([
      second,
      { ...first, options: { acNumber: '1', answers: { dateOrder: 'DMY' } } },
    ]);

    expect(await expenses.list()).toMatchObject([
      { date: '2026-02-03', acNumber: '1' },
      { date: '2026-01-01' },
    ]);
  });

  test('two files’ sides of a transfer are matched', async ({ accounts, imports, expenses }) => {
    await accounts.save(anAccount());
    await accounts.save(anAccount({ nickName: 'Savings' }));
    const [out] = await sent(imports, [aStatement(['2026-03-02,Transfer to Savings,-200.00'])], {
      acNumber: '1',
    });
    const [arriving] = await sent(
      imports,
      [anOfxStatement(['2026-03-03,Transfer from Current,200.00,A'])],
      { acNumber: '2' },
    );
    const { files } = await imports.previewBatch([out, arriving]);
    const matches = files[1].preview.matches.map(({ id }) => id);

    await imports.confirmBatch([out, { ...arriving, options: { acNumber: '2', matches } }]);

    const [one, other] = await expenses.list();
    expect(one.transferId).toEqual(expect.any(String));
    expect(other.transferId).toBe(one.transferId);
  });

  test('a file that cannot be read, or that leaves a question, is named and nothing is imported', async ({
    accounts,
    imports,
    expenses,
  }) => {
    await accounts.save(anAccount());
    const [good, broken, open] = await sent(
      imports,
      [
        JANUARY,
        named('notes.txt', aStatement([], 'Buy milk')),
        named('open.csv', aStatement(['03/04/2026,Bus,-3.00'])),
      ],
      { acNumber: '1' },
    );

    expect(await imports.previewBatch([good, broken, open])).toMatchObject({
      files: [{ name: 'january.csv' }, { preview: { questions: [{}] } }],
      refused: [{ name: 'notes.txt' }],
    });
    await expect(imports.confirmBatch([good, broken])).rejects.toThrow(/^notes.txt: /);
    await expect(imports.confirmBatch([good, open])).rejects.toThrow(/^open.csv: /);
    await expectFailure(imports.confirmBatch([good, good]), 'BAD_USER_INPUT');
    expect(await expenses.list()).toEqual([]);
    expect(await imports.confirmBatch([good])).toMatchObject([{ added: 3, batchId: null }]);
    expect(await imports.progress(good.uploadId)).toBeNull();
  });

  test('dates with no year earn a question, and cross New Year', async ({
    accounts,
    imports,
    expenses,
  }) => {
    await accounts.save(anAccount());
    const id = await imports.upload(aStatement(['30 Dec,Bakery,-4.50', '2 Jan,Bus,-3.00']));
    const { questions } = await imports.preview(id, { acNumber: '1' });
    expect(questions[0].choices[0].answers).toEqual({ year: expect.any(Number) });

    await imports.confirm(id, { acNumber: '1', answers: { year: 2024 } });

    expect(await expenses.list()).toMatchObject([{ date: '2025-01-02' }, { date: '2024-12-30' }]);
  });
});
