// @vitest-environment happy-dom
import { stubViewModel, SampleLedger } from '@outlay/gallery';
import { expect, test } from '@outlay/testing/screens';
import { fireEvent } from '@testing-library/react';
import { ExpensesScreen } from '@outlay/ui';

const list = new SampleLedger().expenses;
const ready = {
  status: 'ready',
  data: { page: { list, totalCount: 4, totalPages: 1, currentPage: 0 }, totals: [] },
};

test('money in is told by its sign, and not by colour alone', ({ show }) => {
  const screen = show(<ExpensesScreen />, stubViewModel('expenseListViewModelFor', ready));

  expect(screen.getByRole('row', { name: /Salary/ }).textContent).toContain('+€2,900.00');
});

test('the ticked rows are the ones deleted', ({ show }) => {
  const intents = [];
  const screen = show(<ExpensesScreen />, stubViewModel('expenseListViewModelFor', ready, intents));

  fireEvent.click(screen.getByLabelText('Select Pay'));
  fireEvent.click(screen.getByLabelText('Select Rent'));
  fireEvent.click(screen.getByRole('button', { name: 'Delete' }));

  expect(intents.at(-1)).toEqual(['delete', ['Pay', 'Rent']]);
});

test('a search goes into the address', ({ show, visited }) => {
  const screen = show(<ExpensesScreen />, stubViewModel('expenseListViewModelFor', ready));

  fireEvent.change(screen.getByLabelText('Search'), { target: { value: 'café & co' } });

  expect(visited).toEqual(['/expenses?search=caf%C3%A9+%26+co']);
});
