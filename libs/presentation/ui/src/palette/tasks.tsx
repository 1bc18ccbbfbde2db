import { lazy, type ReactNode } from 'react';
import { AccountDialog } from '../accounts/account-dialog';

// Every screen has the palette, so what it opens is fetched only when it is asked for.
const KeyList = lazy(async () => ({ default: (await import('./key-list')).KeyList }));
const CategoryDialog = lazy(async () => ({
  default: (await import('../categories/category-dialog')).CategoryDialog,
}));
const RecurringDialog = lazy(async () => ({
  default: (await import('../recurring/recurring-dialog')).RecurringDialog,
}));
const RuleDialog = lazy(async () => ({
  default: (await import('../rules/rule-dialog')).RuleDialog,
}));

/** A dialog that can be opened over any screen. */
export interface Task {
  readonly label: string;
  readonly dialog: (close: () => void) => ReactNode;
}

export const KEY_LIST: Task = {
  label: 'Show the keys',
  dialog: (close) => <KeyList onClose={close} />,
};

export const EDITING_TASKS: readonly Task[] = [
  { label: 'Add account', dialog: (close) => <AccountDialog account={null} onClose={close} /> },
  { label: 'Add category', dialog: (close) => <CategoryDialog category={null} onClose={close} /> },
  {
    label: 'Add recurring entry',
    dialog: (close) => <RecurringDialog entry={null} onClose={close} />,
  },
  { label: 'Add rule', dialog: (close) => <RuleDialog rule={null} onClose={close} /> },
];
