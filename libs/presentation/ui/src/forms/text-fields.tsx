import type { ComponentProps } from 'react';
import { Field, type Bound, type Labelled } from './field';
import './text-fields.css';

type TextFieldProps = Labelled &
  Bound<string> &
  Omit<ComponentProps<'input'>, 'value' | 'onChange'>;

export function TextField({ label, hint, error, onChange, ...input }: TextFieldProps) {
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => (
        <input
          autoComplete="off"
          {...input}
          {...control}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}

/** Text and not `type="number"`, which would turn what is typed into a float. */
export function AmountField(props: TextFieldProps) {
  return <TextField inputMode="decimal" className="figure" {...props} />;
}

/** The amount that a form is about: large, focused first, and beside its currency. */
export function MainAmountField(
  props: Labelled & Bound<string> & { currency: string | undefined },
) {
  const { value, onChange, currency, ...labelled } = props;
  return (
    <Field {...labelled}>
      {(control) => (
        <div className="main-amount">
          <span>{currency}</span>
          <input
            {...control}
            className="figure"
            inputMode="decimal"
            autoComplete="off"
            data-autofocus
            value={value}
            onChange={({ target }) => onChange(target.value)}
          />
        </div>
      )}
    </Field>
  );
}

export function NoteField({ value, onChange, ...labelled }: Labelled & Bound<string>) {
  return (
    <Field {...labelled}>
      {(control) => (
        <textarea
          rows={2}
          {...control}
          value={value}
          onChange={({ target }) => onChange(target.value)}
        />
      )}
    </Field>
  );
}
