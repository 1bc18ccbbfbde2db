import { isCalendarDate, type Currency } from '@outlay/domain';
import { Dialog } from '../design';
import { AmountField, DateField, fieldsOf, Form } from '../forms';
import { useNavigation } from '../navigation';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';

export function RateDialog({ currency, onClose }: { currency: Currency; onClose: () => void }) {
  const { format, profile, today } = useWorkspace();
  // A notice of a missing rate links here with the day that lacks one.
  const date =
    new URLSearchParams(useNavigation().search).getAll('date').find(isCalendarDate) ?? today;
  const [state, form] = useViewModel('rateFormFor', { currency, date, format });
  const field = fieldsOf(state, form);
  return (
    <Dialog title={`New rate for ${currency}`} onClose={onClose}>
      <Form state={state} form={form} onSaved={onClose}>
        <AmountField
          label="Rate"
          hint={`What 1 ${currency} is worth in ${profile.household.currency}.`}
          {...field('rate')}
        />
        <DateField label="From" hint="It holds until the next rate." {...field('date')} />
      </Form>
    </Dialog>
  );
}
