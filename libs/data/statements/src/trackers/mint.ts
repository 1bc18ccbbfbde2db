import { sizeOf } from '../cells/figures';
import { ANY_ACCOUNT } from './link-postings';
import { pathOf, type Tracker } from './tracker';

export const MINT: Tracker = {
  headings: [
    'date',
    'description',
    'original description',
    'amount',
    'transaction type',
    'account name',
  ],
  dateHeading: 'date',
  amountHeadings: ['amount'],
  dateOrder: 'MDY',
  postings(row) {
    const size = sizeOf(row.amount('amount'));
    const category = row.text('category');
    return [
      {
        account: row.text('account name'),
        amount: /^credit/i.test(row.text('transaction type')) ? size : -size,
        remarks: row.text('description'),
        note: row.text('notes'),
        tags: pathOf(...row.text('labels').split(',')),
        category: category === 'Uncategorized' ? [] : pathOf(category),
        counterpart: /^(Transfer|Credit Card Payment)/.test(category) ? ANY_ACCOUNT : undefined,
      },
    ];
  },
};
