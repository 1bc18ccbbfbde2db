import type { Account } from '@outlay/domain';
import { Dialog } from '../design';
import { CurrencyField, fieldsOf, Form, TextField } from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';

export function AccountDialog({
  account,
  onClose,
}: {
  account: Account | null;
  onClose: () => void;
}) {
  const [state, form] = useViewModel('accountFormFor', { account, workspace: useWorkspace() });
  const field = fieldsOf(state, form);
  return (
    <Dialog title={account ? 'Edit account' : 'New account'} onClose={onClose}>
      <Form state={state} form={form} onSaved={onClose}>
        <TextField label="Name" {...field('nickName')} />
        {/* Not an AmountField: a phone's number pad has no minus. */}
        <TextField
          label="Balance"
          className="figure"
          hint="What it holds now. Use a minus for what you owe."
          {...field('balance')}
        />
        <CurrencyField label="Currency" {...field('currency')} />
      </Form>
    </Dialog>
  );
}
