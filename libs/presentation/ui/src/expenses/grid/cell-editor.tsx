import { isConfirmed, type Expense } from '@outlay/domain';
import type { ExpenseValues } from '@outlay/view-models';
import { useEffect, useEffectEvent, useRef, useState, type KeyboardEvent } from 'react';
import {
  AmountField,
  DateField,
  fieldsOf,
  TextField,
  TypeAheadField,
  type Option,
} from '../../forms';
import { PayeeField } from '../../payees/payee-field';
import { useViewModel } from '../../scopes';
import { CategoryField, useWorkspace } from '../../workspace';
import type { Column } from './cursor';

type Step = readonly [down: number, right: number];

interface CellEditorProps {
  expense: Expense;
  column: Column;
  firstKey: string;
  onDone: (step?: Step) => void;
}

/** One field of the expense form, in its cell. Enter, Tab or leaving it saves, and Escape does not. */
export function CellEditor({ expense, column, firstKey, onDone }: CellEditorProps) {
  const workspace = useWorkspace();
  const [state, form] = useViewModel('expenseFormFor', {
    entry: { expense, transfer: null },
    workspace,
  });
  const [initial] = useState(state.values);
  const name = fieldOf(expense, column);
  const isText = column === 'title' || column === 'amount';
  const step = useRef<Step>([0, 0]);
  const isLeaving = useRef(false);

  const begin = useEffectEvent(() => {
    if (firstKey && isText) form.change(name, firstKey);
  });
  useEffect(() => begin(), []);

  async function save(by?: Step) {
    if (isLeaving.current) return;
    isLeaving.current = true;
    if (form.state.values[name] === initial[name] || (await form.submit())) onDone(by);
    else isLeaving.current = false;
  }

  function onKeyDown(event: KeyboardEvent) {
    const { key, shiftKey, target } = event;
    if (key === 'Escape') {
      isLeaving.current = true;
      onDone([0, 0]);
    }
    if (key !== 'Enter' && key !== 'Tab') return;
    event.preventDefault();
    const way = shiftKey ? -1 : 1;
    step.current = key === 'Enter' ? [way, 0] : [0, way];
    // A list takes the key first, and may begin to make a category.
    setTimeout(() => {
      if (!(target instanceof Element && target.ariaBusy === 'true')) void save(step.current);
    });
  }

  const bound = fieldsOf(state, form)(name);
  const field = {
    ...bound,
    error: state.status === 'failed' ? state.error.message : undefined,
    autoFocus: true,
  };
  const choice = {
    ...field,
    firstKey: firstKey || undefined,
    onChange(value: string) {
      bound.onChange(value);
      void save(step.current);
    },
  };
  // In another currency, the same figure would be another amount.
  const accounts = workspace.openAccounts
    .filter(({ currency }) => currency === expense.currency)
    .map(({ acNumber, nickName }): Option => [acNumber, nickName]);
  const editors = {
    date: <DateField label="Date" {...field} firstKey={firstKey} />,
    payee: <PayeeField label="Payee" {...field} />,
    remarks: <TextField label="Remarks" {...field} />,
    categoryId: (
      <CategoryField
        label="Category"
        creates={expense.isIncome ? 'INCOME' : 'SPENDING'}
        {...choice}
      />
    ),
    acNumber: <TypeAheadField label="Account" options={accounts} {...choice} />,
    amount: <AmountField label="Amount" {...field} />,
  };
  return (
    <div
      className="cell-editor toolbar"
      onKeyDownCapture={onKeyDown}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (!currentTarget.contains(relatedTarget)) void save();
      }}
    >
      {editors[name]}
    </div>
  );
}

function fieldOf(expense: Expense, column: Column) {
  const title = isConfirmed(expense) && expense.payee ? 'payee' : 'remarks';
  const fields = {
    tick: title,
    title,
    date: 'date',
    category: 'categoryId',
    account: 'acNumber',
    amount: 'amount',
  } as const;
  return fields[column] satisfies keyof ExpenseValues;
}
