import type { Expense } from '@outlay/domain';
import type { Entry } from '@outlay/view-models';
import { useState } from 'react';
import { Dialog, Loaded } from '../design';
import { ReceiptList } from '../receipts/receipt-list';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';
import { EditExpenseForm } from './edit-expense-form';
import { ExpenseFacts } from './expense-facts';

export function ExpenseDialog({ expense, onClose }: { expense: Expense; onClose: () => void }) {
  const [state, detail] = useViewModel('expenseDetailViewModelFor', expense);
  const canEdit = useWorkspace().allows('EDITOR');
  // The list has all of a plain expense, so its form opens without waiting.
  const inList: Entry | null = expense.transferId === null ? { expense, transfer: null } : null;
  const latest = 'data' in state ? state.data : inList;
  const [edited, setEdited] = useState(inList);
  if (latest && !edited) setEdited(latest);
  const noun =
    expense.transferId === null
      ? 'expense'
      : expense.stage === 'ADJUSTMENT'
        ? 'adjustment'
        : 'transfer';
  return (
    <Dialog title={`${canEdit ? 'Edit' : 'View'} ${noun}`} onClose={onClose}>
      {!edited && (
        <Loaded state={state} onRetry={() => detail.retry()}>
          {() => <p>It has been deleted. Look for it in the bin.</p>}
        </Loaded>
      )}
      {edited && canEdit && (
        <EditExpenseForm
          key={edited.expense.version}
          entry={edited}
          latest={latest}
          onStartOver={setEdited}
          onSaved={onClose}
          onUnlink={(transferId) => void detail.unlink(transferId).then(onClose)}
          onDelete={() => void detail.delete().then(onClose)}
        />
      )}
      {edited && !canEdit && (
        <div className="stack">
          <ExpenseFacts entry={latest ?? edited} />
          <ReceiptList expenseId={expense.id} />
        </div>
      )}
    </Dialog>
  );
}
