import { pathOf, type Tracker } from './tracker';

export const EZ_BOOKKEEPING: Tracker = {
  headings: ['time', 'type', 'sub category', 'account', 'amount', 'account2'],
  dateHeading: 'time',
  amountHeadings: ['amount', 'account2 amount'],
  postings(row, line) {
    const type = row.text('type').toLowerCase();
    const amount = row.amount('amount');
    const posting = {
      account: row.text('account'),
      currency: row.text('account currency'),
      amount: type === 'expense' || type === 'transfer' ? -amount : amount,
      remarks: row.text('description') || row.text('sub category'),
      tags: pathOf(...row.text('tags').split(';')),
    };
    if (type !== 'transfer') {
      const category = pathOf(row.text('category'), row.text('sub category'));
      return [{ ...posting, category, isOpeningBalance: type === 'balance modification' }];
    }
    const sent = { ...posting, transfer: String(line) };
    const received = {
      account: row.text('account2'),
      currency: row.text('account2 currency'),
      amount: row.amount('account2 amount') || amount,
    };
    return [sent, { ...sent, ...received }];
  },
};
