import { pathOf, unguarded, type Tracker } from './tracker';

export const ACTUAL: Tracker = {
  headings: ['account', 'date', 'payee', 'notes', 'category', 'amount', 'cleared'],
  dateHeading: 'date',
  amountHeadings: ['amount'],
  postings(row) {
    const text = (heading: string) => unguarded(row.text(heading));
    const [, part, note = ''] =
      /^(?:\(SPLIT (INTO|\d+ OF) \d+\) ?)?(.*)$/s.exec(text('notes')) ?? [];
    if (part === 'INTO') return [];
    const payee = text('payee');
    return [
      {
        account: text('account'),
        amount: row.amount('amount'),
        remarks: payee || note,
        note: payee ? note : '',
        category: text('category_group')
          ? pathOf(text('category_group'), text('category'))
          : pathOf(...text('category').split(': ')),
        split: part === undefined ? undefined : { key: 'split', isFirst: part === '1 OF' },
        counterpart: payee,
        isOpeningBalance: payee === 'Starting Balance',
      },
    ];
  },
};
