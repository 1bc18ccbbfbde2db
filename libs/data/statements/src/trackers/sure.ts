import { escapedList, pathOf, type Tracker } from './tracker';

export const SURE: Tracker = {
  headings: ['date', 'account_name', 'amount', 'name', 'category', 'tags', 'notes', 'currency'],
  dateHeading: 'date',
  amountHeadings: ['amount'],
  postings: (row) => [
    {
      account: row.text('account_name'),
      amount: -row.amount('amount'),
      currency: row.text('currency'),
      remarks: row.text('name'),
      note: row.text('notes'),
      tags: escapedList(row.text('tags')),
      category: pathOf(row.text('category')),
      counterpart: /^(?:Transfer|Payment) (?:to|from) (.+)$/.exec(row.text('name'))?.[1],
    },
  ],
};
