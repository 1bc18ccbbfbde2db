import { useRef } from 'react';
import { Button } from '../design';
import { Form, SavedMark } from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';
import { ExpenseFields } from './expense-fields';

interface NewExpenseFormProps {
  acNumber: string | undefined;
  onSaved: (acNumber: string) => void;
}

export function NewExpenseForm({ acNumber, onSaved }: NewExpenseFormProps) {
  const [state, form] = useViewModel('expenseFormFor', {
    entry: null,
    workspace: useWorkspace(),
    acNumber,
  });
  const ref = useRef<HTMLDivElement>(null);
  async function saveAndAddAnother() {
    if (!(await form.submitAndStartAnother())) return;
    ref.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
  }
  const actions = (
    <>
      <SavedMark state={state} />
      <Button
        title="Shift+Enter"
        aria-keyshortcuts="Shift+Enter"
        onClick={() => void saveAndAddAnother()}
      >
        Save and add another
      </Button>
    </>
  );
  return (
    <div
      ref={ref}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !event.shiftKey || event.target instanceof HTMLTextAreaElement)
          return;
        event.preventDefault();
        void saveAndAddAnother();
      }}
    >
      <Form
        state={state}
        form={form}
        actions={actions}
        onSaved={() => onSaved(state.values.acNumber)}
      >
        <ExpenseFields state={state} form={form} entry={null} />
      </Form>
    </div>
  );
}
