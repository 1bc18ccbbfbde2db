import { signedAmount, type Expense } from '../expenses';
import { takenOver } from '../matching';
import { payeeIdOf, type Payee } from '../payees';
import { Money, type CalendarDate } from '../values';
import type { ImportedRow } from './import-repository';

/**
 * What becomes of an entry when the import that holds it as `row` is undone. It goes back to what
 * the other imports say of it, or else to what was typed. Null when there was nothing before.
 */
export function withoutRow(
  entry: Expense,
  row: ImportedRow,
  others: readonly ImportedRow[],
  payees: ReadonlyMap<string, Payee>,
): Expense | null {
  const remaining = others.findLast(({ isPending }) => !isPending) ?? others.at(-1);
  if (!remaining && row.isAdded) return null;
  if (remaining)
    return backTo(
      entry,
      row,
      remaining.date,
      remaining.minorUnits,
      remaining.isPending ? 'PENDING' : 'CLEARED',
    );
  const stage = entry.recurringId === null ? 'ENTERED' : 'EXPECTED';
  const isBanks = entry.payee !== null && payeeIdOf(row.text).includes(entry.payee.id);
  const payee = isBanks ? (payees.get(row.enteredPayeeId ?? '') ?? null) : entry.payee;
  return backTo(
    { ...entry, payee },
    row,
    row.enteredDate ?? row.date,
    row.enteredMinorUnits ?? row.minorUnits,
    stage,
  );
}

/** A date or an amount that is not the row's was changed by a member, and stays. */
function backTo(
  entry: Expense,
  row: ImportedRow,
  date: CalendarDate,
  minorUnits: string,
  stage: Expense['stage'],
): Expense {
  const sizeOf = (units: string) => new Money(BigInt(units), entry.currency).abs();
  return takenOver(entry, {
    date: entry.date === row.date ? date : entry.date,
    amount: entry.amount.equals(sizeOf(row.minorUnits)) ? sizeOf(minorUnits) : entry.amount,
    isIncome: entry.isIncome,
    stage,
  });
}

/** What a row inherits from the payment's earlier rows, or else from the typed entry that it takes over. */
export function originOf(
  entry: Expense | ImportedRow,
): Pick<
  ImportedRow,
  'expenseId' | 'isAdded' | 'enteredDate' | 'enteredMinorUnits' | 'enteredPayeeId'
> {
  if ('id' in entry) {
    const enteredMinorUnits = String(signedAmount(entry).minor);
    return {
      expenseId: entry.id,
      isAdded: false,
      enteredDate: entry.date,
      enteredMinorUnits,
      enteredPayeeId: entry.payee?.id ?? null,
    };
  }
  const { expenseId, isAdded, enteredDate, enteredMinorUnits, enteredPayeeId } = entry;
  return { expenseId, isAdded, enteredDate, enteredMinorUnits, enteredPayeeId };
}
