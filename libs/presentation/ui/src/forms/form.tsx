import type { FormState, FormViewModel } from '@outlay/view-models';
import { useEffect, useRef, type ReactNode } from 'react';
import { Button } from '../design';
import type { Bound } from './field';
import './form.css';

/** `field('name')` joins a control to one value of a form, and to its error. */
export function fieldsOf<Values extends object, Result>(
  state: FormState<Values, Result>,
  form: FormViewModel<Values, Result>,
) {
  return <Name extends keyof Values>(name: Name): Bound<Values[Name]> => ({
    value: state.values[name],
    error:
      state.status === 'failed' && state.error.field === name ? state.error.message : undefined,
    onChange: (value) => form.change(name, value),
  });
}

interface FormProps {
  state: FormState<object>;
  form: { submit(): Promise<boolean> };
  submit?: string;
  isDangerous?: boolean;
  onSaved?: () => void;
  /** Buttons beside the one that submits. */
  actions?: ReactNode;
  children?: ReactNode;
}

export function Form(props: FormProps) {
  const { state, form, submit = 'Save', isDangerous, onSaved, actions, children } = props;
  const ref = useRef<HTMLFormElement>(null);
  const error = state.status === 'failed' ? state.error : null;
  useEffect(() => {
    if (error) ref.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [error]);
  return (
    <form
      ref={ref}
      className="form"
      noValidate
      onSubmit={(event) => {
        event.preventDefault();
        void form.submit().then((isSaved) => {
          if (isSaved) onSaved?.();
        });
      }}
    >
      {children}
      {error && (
        <p className="form-error" role="alert">
          {error.message}
        </p>
      )}
      <div className="form-actions">
        {actions}
        <Button
          type="submit"
          look={isDangerous ? 'danger' : 'primary'}
          aria-busy={state.status === 'saving'}
        >
          {submit}
        </Button>
      </div>
    </form>
  );
}
