import { anAccount, anExpense, aStatement } from '@outlay/fakes';
import { expect, test } from '../pages';

test.beforeEach(async ({ owner }) => {
  await owner.get('accounts').save(anAccount());
});

test('a statement is previewed, asked about, imported once and undone', async ({ app, owner }) => {
  await owner
    .get('expenses')
    .create(anExpense({ remarks: 'Ticket', amount: '3', date: '2026-03-02' }));
  const file = aStatement([
    '02/03/2026,Bakery,-4.50',
    '04/03/2026,Bus,-3.00',
    '05/03/2026,Kiosk,?',
  ]);
  await app.import.open();

  await app.import.drop(file);
  await expect(app.import.button('Import 2 rows')).toBeDisabled();
  await app.import.button('Day first: it is 2026-03-02').click();
  await expect(app.import.section('1 unreadable row')).toContainText('Line 4');
  const match = app.import.section('1 possible match').getByRole('checkbox');
  await expect(match).not.toBeChecked();
  await match.check();
  expect(await app.accessibilityFaults()).toEqual([]);
  await app.import.button('Import 2 rows').click();
  await expect(app.import.main).toContainText('1 expense added');

  await app.import.button('Import another, or undo').click();
  await app.import.drop(file);
  await expect(app.import.section('2 duplicates')).toBeVisible();
  await app.import.button('Cancel').click();

  await app.import.confirmThrough('Undo statement.csv', 'Undo it');
  await expect(app.import.main).toContainText('Nothing has been imported yet');
  expect(await owner.get('expenses').list()).toMatchObject([{ remarks: 'Ticket' }]);
});

test('each account of a file is placed, and a column is corrected', async ({ app, owner }) => {
  const rows = [
    '2026-03-02,Card,-4.50,Daily,Bakery',
    '2026-03-03,Card,-9.00,Daily,Kiosk',
    '2026-03-04,Card,-20.00,Travel,Ferry',
  ];
  await app.import.open();

  await app.import.drop(aStatement(rows, 'Date,Description,Amount,Account,Where'));
  await app.import.choose('Daily goes to', 'Current');
  await app.import.choose('Travel goes to', 'A new account');
  await app.import.main.getByText('Correct how the file is read').click();
  await app.import.choose('Remarks column', 'Where: Bakery');
  await expect(app.import.row('Ferry')).toBeVisible();
  await app.import.button('Import 3 rows').click();

  await expect(app.import.main).toContainText('3 expenses added');
  expect(await owner.get('expenses').list({ filter: { acNumber: '2' } })).toMatchObject([
    { remarks: 'Ferry' },
  ]);
});

test('a PDF is refused with the way out', async ({ app }) => {
  await app.import.open();

  await app.import.drop(aStatement([], '%PDF-1.4'));

  await expect(app.import.main.getByRole('alert')).toContainText('Download the statement as CSV');
});
