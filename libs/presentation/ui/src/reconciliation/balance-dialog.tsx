import { Dialog } from '../design';
import { DateField, fieldsOf, Form, TextField } from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';

export function BalanceDialog({ acNumber, onClose }: { acNumber: string; onClose: () => void }) {
  const [state, form] = useViewModel('balanceFormFor', { acNumber, workspace: useWorkspace() });
  const field = fieldsOf(state, form);
  return (
    <Dialog title="Check a balance" onClose={onClose}>
      <Form state={state} form={form} submit="Check" onSaved={onClose}>
        <p>
          Count the cash, or look at the bank’s app. Outlay says whether the entries add up to it.
        </p>
        <div className="field-row">
          <TextField label="Balance" className="figure" {...field('amount')} />
          <DateField label="At the end of" {...field('date')} />
        </div>
      </Form>
    </Dialog>
  );
}
