// @vitest-environment happy-dom
import { OutlayError } from '@outlay/domain';
import { stubViewModel, SampleLedger } from '@outlay/gallery';
import { expect, test } from '@outlay/testing/screens';
import { fireEvent } from '@testing-library/react';
import { AccountsScreen } from '@outlay/ui';

const ledger = new SampleLedger();
const ready = { status: 'ready', data: { accounts: ledger.accounts, totals: [] } };

test('a failure says why, and its button asks for a retry', ({ show }) => {
  const intents = [];
  const error = new OutlayError('UNAVAILABLE', 'Outlay cannot be reached.');
  const screen = show(
    <AccountsScreen />,
    stubViewModel('accountsViewModel', { status: 'failed', error }, intents),
  );

  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));

  expect(screen.getByRole('alert').textContent).toContain('Outlay cannot be reached.');
  expect(intents).toEqual([['retry']]);
});

test('an account shows its balance, and leads to its page', ({ show, visited }) => {
  const screen = show(<AccountsScreen />, stubViewModel('accountsViewModel', ready));

  fireEvent.click(screen.getByRole('link', { name: 'Card' }));

  expect(screen.getByRole('row', { name: /Card/ }).textContent).toContain('−€312.00');
  expect(visited).toEqual(['/account?number=2']);
});

test('a viewer is offered nothing that changes the ledger', ({ show }) => {
  const viewer = stubViewModel('workspaceViewModel', {
    status: 'ready',
    data: ledger.workspace({ role: 'VIEWER' }),
  });
  const screen = show(<AccountsScreen />, stubViewModel('accountsViewModel', ready), viewer);

  expect(screen.getByRole('link', { name: 'Card' })).toBeDefined();
  expect(screen.queryAllByRole('button', { name: /^(Add|Edit|Delete)/ })).toEqual([]);
});
