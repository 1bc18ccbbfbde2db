import { escapedList, pathOf, unguarded, type Tracker } from './tracker';

/** Our own CSV export: one row for an entry, or for each part of a split. */
export const OUTLAY: Tracker = {
  headings: ['date', 'account', 'remarks', 'amount', 'currency', 'subcategory', 'transfer', 'id'],
  dateHeading: 'date',
  amountHeadings: ['amount'],
  decimalMark: 'POINT',
  postings(row) {
    const text = (heading: string) => unguarded(row.text(heading));
    return [
      {
        account: text('account'),
        amount: row.amount('amount'),
        currency: text('currency'),
        remarks: text('remarks'),
        payee: text('payee') || undefined,
        note: text('note'),
        tags: escapedList(text('tags')),
        category: pathOf(text('category'), text('subcategory')),
        split: text('id') ? { key: text('id') } : undefined,
        transfer: text('transfer') || undefined,
        expenseId: text('id') || undefined,
      },
    ];
  },
};
