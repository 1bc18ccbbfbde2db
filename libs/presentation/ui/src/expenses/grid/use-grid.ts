import type { Expense } from '@outlay/domain';
import { useEffect, useRef, useState, type KeyboardEvent } from 'react';
import { cellId, isEditedInPlace, moved, rowsBetween, STEPS, type Cursor } from './cursor';

export interface Selection {
  readonly ticked: readonly Expense[];
  readonly onChange: (ticked: readonly Expense[]) => void;
}

export type Grid = ReturnType<typeof useGrid>;

/** The cursor, the keys and the ticks of the list. Without a selection, nothing can be changed. */
export function useGrid(selection: Selection | undefined, open: (expense: Expense) => void) {
  const table = useRef<HTMLTableElement>(null);
  const pages = useRef(new Map<number, readonly Expense[]>());
  /** Where a range starts. */
  const anchor = useRef<string>(null);
  const [cursor, setCursor] = useState<Cursor>();
  useEffect(() => {
    if (cursor) document.getElementById(cellId(cursor))?.scrollIntoView({ block: 'nearest' });
  }, [cursor]);

  const rows = () => [...pages.current].sort(([a], [b]) => a - b).flatMap(([, page]) => page);
  const ticked = selection?.ticked ?? [];
  const isTicked = ({ id }: Expense) => ticked.some((each) => each.id === id);

  function tick(expenses: readonly Expense[], isOn: boolean) {
    const others = ticked.filter(({ id }) => !expenses.some((each) => each.id === id));
    selection?.onChange(isOn ? [...others, ...expenses] : others);
  }

  function toggle(expense: Expense, isRange: boolean) {
    const from = isRange ? (anchor.current ?? expense.id) : expense.id;
    tick(rowsBetween(from, expense.id, rows()), !isTicked(expense));
    anchor.current = expense.id;
  }

  function edit(expense: Expense, at: Cursor, firstKey = '') {
    if (selection && isEditedInPlace(expense, at.column)) setCursor({ ...at, firstKey });
    else open(expense);
  }

  function step(from: Cursor, by: readonly [number, number], isRange = false) {
    const next = moved(from, by, rows());
    setCursor(next);
    if (isRange) selection?.onChange(rowsBetween((anchor.current ??= from.id), next.id, rows()));
    else anchor.current = next.id;
  }

  /** After scrolling, the arrows go on from what is on the screen. */
  function enter() {
    const first = rows().find(({ id }) => {
      const cell = document.getElementById(cellId({ id, column: 'tick' }));
      return cell !== null && cell.getBoundingClientRect().top >= 0;
    });
    if (first) setCursor({ id: first.id, column: cursor?.column ?? 'tick' });
  }

  function actionFor({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent) {
    const by = STEPS[key];
    const expense = rows().find(({ id }) => id === cursor?.id);
    if (ctrlKey || metaKey || altKey) return null;
    if (!cursor || !expense) return by ? enter : null;
    if (by) return () => step(cursor, by, shiftKey);
    if (key === ' ') return () => toggle(expense, shiftKey);
    if (key === 'Enter' || key === 'F2') return () => edit(expense, cursor);
    if (key === 'Escape')
      return () => {
        selection?.onChange([]);
        setCursor({ id: cursor.id, column: 'tick' });
      };
    // In the first column, letters are the shortcuts that they are on any screen.
    const isTyping = key.length === 1 && cursor.column !== 'tick';
    return isTyping ? () => edit(expense, cursor, key) : null;
  }

  return {
    table,
    cursor,
    canEdit: selection !== undefined,
    rows,
    isTicked,
    tick,
    toggle,
    edit,
    open,

    /** Each page says which rows it has, for as long as it has them. */
    register(pageNumber: number, expenses: readonly Expense[]) {
      pages.current.set(pageNumber, expenses);
      return () => void pages.current.delete(pageNumber);
    },

    point(at: Cursor) {
      setCursor(at);
      table.current?.focus({ preventScroll: true });
    },

    /** With no step, the focus has gone elsewhere, and stays there. */
    finishEdit(at: Cursor, by?: readonly [number, number]) {
      if (by) table.current?.focus({ preventScroll: true });
      setCursor((now) => (now === at ? moved(at, by ?? [0, 0], rows()) : now));
    },

    onKeyDown: (event: KeyboardEvent) => {
      const action = event.target === table.current && actionFor(event);
      if (!action) return;
      event.preventDefault();
      action();
    },
  };
}
