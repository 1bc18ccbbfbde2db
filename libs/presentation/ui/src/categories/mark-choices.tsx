import type { Appearance } from '@outlay/domain';
import { useId } from 'react';
import type { Bound } from '../forms';
import { CategoryMark } from '../workspace';
import './mark-choices.css';

interface MarkChoicesProps<Value> extends Bound<Value> {
  label: string;
  options: readonly Value[];
  markOf: (option: Value) => Appearance;
}

/** Radio buttons, each drawn as the category would look with it. */
export function MarkChoices<Value extends string>({
  label,
  options,
  markOf,
  value,
  onChange,
}: MarkChoicesProps<Value>) {
  const name = useId();
  return (
    <fieldset className="mark-choices">
      <legend>{label}</legend>
      {options.map((option) => (
        <span key={option}>
          <CategoryMark of={markOf(option)} />
          <input
            type="radio"
            name={name}
            aria-label={option.toLowerCase()}
            title={option.toLowerCase()}
            checked={option === value}
            onChange={() => onChange(option)}
          />
        </span>
      ))}
    </fieldset>
  );
}
