import { useId } from 'react';
import { Field, type Bound, type Labelled } from './field';
import './choice-fields.css';

export type Option<Value extends string = string> = readonly [value: Value, label: string];

type ChoiceProps<Value extends string> = Labelled &
  Bound<Value> & { options: readonly Option<NoInfer<Value>>[] };

export function SelectField<Value extends string>(props: ChoiceProps<Value>) {
  const { value, onChange, options, ...labelled } = props;
  function choose(index: number) {
    const option = options[index];
    if (option) onChange(option[0]);
  }
  return (
    <Field {...labelled}>
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => choose(target.selectedIndex)}>
          {options.map(([each, label]) => (
            <option key={each} value={each}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few choices, all in view. */
export function Segments<Value extends string>({
  label,
  value,
  onChange,
  options,
}: ChoiceProps<Value>) {
  const name = useId();
  return (
    <div className="segments" role="radiogroup" aria-label={label}>
      {options.map(([each, text]) => (
        <label key={each}>
          <input
            type="radio"
            name={name}
            checked={each === value}
            onChange={() => onChange(each)}
          />
          {text}
        </label>
      ))}
    </div>
  );
}

export function CheckboxField({ label, hint, value, onChange }: Labelled & Bound<boolean>) {
  return (
    <div className="field">
      <label className="checkbox">
        <input
          type="checkbox"
          checked={value}
          onChange={({ target }) => onChange(target.checked)}
        />
        {label}
      </label>
      {hint && <p className="hint">{hint}</p>}
    </div>
  );
}
