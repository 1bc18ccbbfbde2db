import type { Rule } from '@outlay/domain';
import { Dialog } from '../design';
import { AmountField, fieldsOf, Form, SelectField, TextField } from '../forms';
import { PayeeField } from '../payees/payee-field';
import { useViewModel } from '../scopes';
import { AccountField, CategoryField, useWorkspace } from '../workspace';

export function RuleDialog({ rule, onClose }: { rule: Rule | null; onClose: () => void }) {
  const [state, form] = useViewModel('ruleFormFor', { rule, workspace: useWorkspace() });
  const field = fieldsOf(state, form);
  return (
    <Dialog title={rule ? 'Edit rule' : 'New rule'} onClose={onClose}>
      <Form state={state} form={form} onSaved={onClose}>
        <TextField label="When the remarks contain" data-autofocus {...field('text')} />
        <PayeeField label="Payee" placeholder="Any payee" {...field('payee')} />
        <div className="field-row">
          <AccountField label="Account" before={[['', 'Any account']]} {...field('acNumber')} />
          <SelectField
            label="Direction"
            options={[
              ['either', 'Either'],
              ['out', 'Money out'],
              ['in', 'Money in'],
            ]}
            {...field('direction')}
          />
        </div>
        <div className="field-row">
          <AmountField label="Lowest amount" {...field('minAmount')} />
          <AmountField label="Highest amount" {...field('maxAmount')} />
        </div>
        <CategoryField
          label="Set the category"
          before={[['', 'Leave it']]}
          {...field('categoryId')}
        />
        <TextField label="Add tags" hint="Separate them with commas." {...field('tags')} />
        <TextField label="Rename to" {...field('remarks')} />
      </Form>
    </Dialog>
  );
}
