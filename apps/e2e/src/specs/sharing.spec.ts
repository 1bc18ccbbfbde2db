import { anAccount, anExpense } from '@outlay/fakes';
import { signIn } from '../fixtures/server';
import { expect, test } from '../pages';

test.beforeEach(({ owner }) => owner.get('accounts').save(anAccount()));

test('two browsers: an invitation, a live change, a conflict and a removal', async ({
  app,
  otherBrowser: partner,
}) => {
  await app.members.open();
  const link = await app.members.invite('Editor');

  await test.step('the link lets one person in', async () => {
    await partner.page.goto(link);
    await partner.welcome.signUp('Partner');
    await expect(app.members.row('Partner')).toBeVisible();
    await partner.goTo('Expenses');
  });

  await test.step('what one adds, the other sees', async () => {
    await app.goTo('Expenses');
    await partner.expenses.add({ Amount: '40', Remarks: 'Market' });
    await expect(app.expenses.totals).toHaveText('Out €40.00');
  });

  await test.step('the later of two edits overwrites nothing until it is told to', async () => {
    const mine = await app.expenses.edit('Market');
    await (await partner.expenses.edit('Market')).save({ Amount: '45' });
    await mine.submit({ Amount: '50' });

    await expect(mine.root.getByRole('region', { name: 'Conflict' })).toContainText('−€45.00');
    await expect(mine.field('Amount')).toHaveValue('50');
    await expect(partner.expenses.totals).toHaveText('Out €45.00');
    expect(await app.accessibilityFaults()).toEqual([]);

    await mine.press('Replace with mine');
    await expect(partner.expenses.totals).toHaveText('Out €50.00');
  });

  await test.step('the activity list says who did what', async () => {
    await app.goTo('Activity');
    await expect(app.activity.main).toContainText(
      /Partner changed expense Market.*-40.00 EUR → -45.00 EUR/,
    );
  });

  await test.step('a removed member is out at once, and the link does not let them back', async () => {
    await app.goTo('Members');
    await app.members.confirmThrough('Remove Partner', 'Remove');
    await expect(partner.welcome.heading).toHaveText('Sign in');
    await partner.page.goto(link);
    await expect(partner.welcome.form.root).toContainText('This invitation no longer works');
  });
});

test('a viewer can look but is offered no change, until made an editor', async ({
  otherBrowser: app,
  owner,
  server,
}) => {
  await owner.get('expenses').create(anExpense({ remarks: 'Market', note: 'For the party' }));
  const viewer = await owner.invite('VIEWER');
  await signIn(app.page.context(), server, viewer);
  await app.expenses.open();
  const add = app.page.getByRole('button', { name: 'Add expense' });

  const details = await app.expenses.edit('Market');
  await expect(details.root).toContainText('For the party');
  await expect(details.root.getByRole('button')).toHaveAccessibleName('Close');
  await details.press('Close');
  await expect(add).toBeHidden();

  await owner.get('members').changeRole(viewer.id, 'EDITOR');
  await expect(add).toBeVisible();
});

test('a screen catches up after a lost connection', async ({ app, page, owner }) => {
  let isDown = false;
  const connected = [];
  await page.routeWebSocket('/graphql', (socket) => {
    if (isDown) return socket.close();
    connected.push(socket);
    socket.connectToServer();
  });
  await app.expenses.open();
  await owner.get('expenses').create(anExpense({ remarks: 'Before' }));
  await expect(app.expenses.remarks).toHaveText(['Before']);

  isDown = true;
  await Promise.all(connected.map((socket) => socket.close()));
  await owner.get('expenses').create(anExpense({ remarks: 'Meanwhile' }));
  isDown = false;

  await expect(app.expenses.remarks).toHaveText(['Meanwhile', 'Before']);
});

test('keeping their version after a conflict puts it in the form', async ({ app, owner }) => {
  const { id } = await owner.get('expenses').create(anExpense({ remarks: 'Market' }));
  await app.expenses.open();
  const form = await app.expenses.edit('Market');
  await owner.get('expenses').update({ id, remarks: 'Night market' });
  await form.submit({ Amount: '50' });

  await form.press('Keep theirs');
  await expect(form.field('Amount')).toHaveValue('10.00');
  await form.save({ Amount: '11' });

  await expect(app.expenses.row('Night market')).toContainText('−€11.00');
});
