import { unique } from '@outlay/domain';
import { Section } from '../design';
import {
  CheckboxField,
  CurrencyField,
  fieldsOf,
  Form,
  SavedMark,
  SelectField,
  TextField,
  type Option,
} from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';

export function HouseholdSettings() {
  const { household } = useWorkspace().profile;
  const [state, form] = useViewModel('householdFormFor', household);
  const field = fieldsOf(state, form);
  const zones = unique([...Intl.supportedValuesOf('timeZone'), 'UTC', household.timeZone]);
  return (
    <Section title="Household">
      <div className="padded">
        <Form state={state} form={form} actions={<SavedMark state={state} />}>
          <TextField label="Household name" {...field('name')} />
          <CurrencyField
            label="Currency"
            hint="It can change only while there are no budgets or rates."
            {...field('currency')}
          />
          <SelectField
            label="Time zone"
            hint="It decides what today is. No expense’s date moves with it."
            options={zones.map((zone): Option => [zone, zone.replaceAll('_', ' ')])}
            {...field('timeZone')}
          />
          <CheckboxField
            label="Fetch exchange rates"
            hint="The server asks the European Central Bank for them. Nothing of your ledger is sent."
            {...field('fetchesRates')}
          />
        </Form>
      </div>
    </Section>
  );
}
