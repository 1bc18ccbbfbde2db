import { SCHEDULE_UNITS, type RecurringEntry, type ScheduleUnit } from '@outlay/domain';
import { Dialog } from '../design';
import {
  DateField,
  fieldsOf,
  Form,
  MainAmountField,
  Segments,
  SelectField,
  TextField,
  type Option,
} from '../forms';
import { useViewModel } from '../scopes';
import { AccountField, CategoryField, useWorkspace } from '../workspace';

const UNITS = SCHEDULE_UNITS.map((unit): Option<ScheduleUnit> => [unit, `${unit.toLowerCase()}s`]);

export function RecurringDialog({
  entry,
  onClose,
}: {
  entry: RecurringEntry | null;
  onClose: () => void;
}) {
  const workspace = useWorkspace();
  const [state, form] = useViewModel('recurringFormFor', { entry, workspace });
  const field = fieldsOf(state, form);
  return (
    <Dialog title={entry ? 'Edit recurring entry' : 'New recurring entry'} onClose={onClose}>
      <Form state={state} form={form} onSaved={onClose}>
        <Segments
          label="Kind"
          options={[
            ['spending', 'Money out'],
            ['income', 'Money in'],
          ]}
          {...field('kind')}
        />
        <MainAmountField
          label="Amount"
          currency={workspace.account(state.values.acNumber)?.currency}
          {...field('amount')}
        />
        <TextField label="Remarks" {...field('remarks')} />
        <div className="field-row">
          <CategoryField label="Category" {...field('categoryId')} />
          <AccountField label="Account" {...field('acNumber')} />
        </div>
        <div className="field-row">
          <TextField label="Every" inputMode="numeric" {...field('every')} />
          <SelectField label="Unit" options={UNITS} {...field('unit')} />
        </div>
        <div className="field-row">
          <DateField label="Starts" hint="Days already past are entered now." {...field('start')} />
          <DateField label="Ends" hint="Optional." {...field('end')} />
        </div>
      </Form>
    </Dialog>
  );
}
