import type { RemarksSuggestion } from '@outlay/domain';
import { useId, useState, type KeyboardEvent } from 'react';
import { Field, type Bound } from '../forms';
import { useViewModel } from '../scopes';
import { useWorkspace } from '../workspace';
import './remarks-field.css';

const MOST_SHOWN = 5;

type RemarksFieldProps = Bound<string> & { onComplete: (suggestion: RemarksSuggestion) => void };

/** Completes from history. The arrows choose, and Enter or Tab takes what is chosen. */
export function RemarksField({ value, error, onChange, onComplete }: RemarksFieldProps) {
  const workspace = useWorkspace();
  const [state, history] = useViewModel('suggestionsViewModelFor', '');
  const [isOpen, setOpen] = useState(false);
  const [position, setPosition] = useState(-1);
  const listId = useId();
  const suggestions = isOpen && 'data' in state ? state.data.slice(0, MOST_SHOWN) : [];
  const chosen = suggestions[position];

  function type(text: string) {
    onChange(text);
    history.show(text);
    setOpen(true);
    setPosition(-1);
  }
  function take(suggestion: RemarksSuggestion) {
    onComplete(suggestion);
    setOpen(false);
  }
  function onKeyDown(event: KeyboardEvent) {
    const { key } = event;
    if (suggestions.length === 0) return;
    if (key === 'ArrowDown') setPosition((position + 1) % suggestions.length);
    else if (key === 'ArrowUp') setPosition((position <= 0 ? suggestions.length : position) - 1);
    else if (key === 'Escape') setOpen(false);
    else if (chosen && (key === 'Enter' || key === 'Tab')) take(chosen);
    else return;
    if (key !== 'Tab') event.preventDefault();
  }

  return (
    <Field label="Remarks" error={error}>
      {(control) => (
        <div className="combobox">
          <input
            {...control}
            role="combobox"
            autoComplete="off"
            aria-autocomplete="list"
            aria-controls={listId}
            aria-expanded={suggestions.length > 0}
            aria-activedescendant={chosen && `${listId}-${position}`}
            value={value}
            onChange={({ target }) => type(target.value)}
            onKeyDown={onKeyDown}
            onBlur={() => setOpen(false)}
          />
          <ul id={listId} role="listbox" aria-label="Used before" hidden={suggestions.length === 0}>
            {suggestions.map((suggestion, index) => (
              <li
                key={suggestion.remarks}
                id={`${listId}-${index}`}
                role="option"
                aria-selected={index === position}
                // The field would lose the focus, and close the list, before a click landed.
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => take(suggestion)}
              >
                <span className="grow">{suggestion.remarks}</span>
                <span className="hint">{workspace.category(suggestion.categoryId)?.name}</span>
              </li>
            ))}
          </ul>
        </div>
      )}
    </Field>
  );
}
