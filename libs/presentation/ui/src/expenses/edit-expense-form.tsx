import type { Entry } from '@outlay/view-models';
import { Trash2 } from 'lucide-react';
import { Button } from '../design';
import { Form } from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';
import { ExpenseFacts } from './expense-facts';
import { ExpenseFields } from './expense-fields';
import './edit-expense-form.css';

interface EditExpenseFormProps {
  entry: Entry;
  /** As it is now, which may be past the version being edited. Null once it is deleted. */
  latest: Entry | null;
  onStartOver: (from: Entry) => void;
  onSaved: () => void;
  onDelete: () => void;
}

export function EditExpenseForm({
  entry,
  latest,
  onStartOver,
  onSaved,
  onDelete,
}: EditExpenseFormProps) {
  const [state, form] = useViewModel('expenseFormFor', { entry, workspace: useWorkspace() });
  const isConflict = state.status === 'failed' && state.error.code === 'CONFLICT';
  const theirs = isConflict && latest?.expense.version !== entry.expense.version ? latest : null;
  async function overwrite(seen: Entry) {
    if (await form.overwrite(seen)) onSaved();
  }
  const actions = (
    <span className="grow">
      <Button look="quiet" icon={Trash2} onClick={onDelete}>
        Delete
      </Button>
    </span>
  );
  return (
    <Form state={state} form={form} actions={actions} onSaved={onSaved}>
      <ExpenseFields state={state} form={form} entry={entry} />
      {theirs && (
        <section className="conflict stack" aria-label="Conflict">
          <h3>Someone changed this while you were editing. It now reads:</h3>
          <ExpenseFacts entry={theirs} />
          <div className="cluster">
            <Button onClick={() => onStartOver(theirs)} autoFocus>
              Keep theirs
            </Button>
            <Button onClick={() => void overwrite(theirs)}>Replace with mine</Button>
          </div>
        </section>
      )}
    </Form>
  );
}
