import { unique, type Theme } from '@outlay/domain';
import { Section } from '../design';
import { fieldsOf, Form, SavedMark, SelectField, TextField, type Option } from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';
import { Format } from '@outlay/view-models';

const THEMES: readonly Option<Theme>[] = [
  ['SYSTEM', 'As this device'],
  ['LIGHT', 'Light'],
  ['DARK', 'Dark'],
];

const LOCALES = `cs-CZ da-DK de-AT de-CH de-DE el-GR en-AU en-CA en-GB en-IE en-IN en-NZ en-US en-ZA
  es-ES es-MX fi-FI fr-CA fr-CH fr-FR hu-HU id-ID it-IT ja-JP ko-KR nb-NO nl-NL pl-PL pt-BR pt-PT
  ro-RO sv-SE tr-TR uk-UA vi-VN zh-CN zh-TW`.split(/\s+/);

export function Preferences() {
  const { profile, today } = useWorkspace();
  const [state, form] = useViewModel('preferencesFormFor', profile);
  const field = fieldsOf(state, form);
  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const locales = unique([...LOCALES, ...(profile.locale ? [profile.locale] : [])])
    .map((tag): Option => [tag, names.of(tag) ?? tag])
    .sort(([, a], [, b]) => a.localeCompare(b));
  const preview = new Format(state.values.locale || undefined, profile.household.timeZone);
  return (
    <Section title="Your preferences">
      <div className="padded">
        <Form state={state} form={form} actions={<SavedMark state={state} />}>
          <TextField label="Your name" {...field('name')} />
          <SelectField
            label="Numbers and dates"
            options={[['', 'As this browser'], ...locales]}
            hint={`Such as ${preview.count(12345.67)} and ${preview.date(today)}`}
            {...field('locale')}
          />
          <SelectField label="Theme" options={THEMES} {...field('theme')} />
        </Form>
      </div>
    </Section>
  );
}
