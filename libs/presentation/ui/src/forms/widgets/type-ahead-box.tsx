import { folded } from '@outlay/domain';
import { ChevronDown } from 'lucide-react';
import { use, useEffect, useState, type KeyboardEvent, type ReactNode } from 'react';
import { UNSAFE_PortalProvider as PortalProvider } from 'react-aria/PortalProvider';
import {
  Button,
  ComboBox,
  ComboBoxStateContext,
  Input,
  Label,
  ListBox,
  ListBoxItem,
  Popover,
  Text,
} from 'react-aria-components/ComboBox';
import type { Option } from '../choice-fields';
import type { Labelled } from '../field';
import type { SuggestProps, TypeAheadProps } from '../rich-fields';
import './type-ahead-box.css';

// An option's value may be empty, so its key is that after a mark. No such key is the one to create.
const keyOf = (value: string) => `=${value}`;
const CREATE = 'create';

export function TypeAheadBox(props: TypeAheadProps) {
  const { value, onChange, options, onCreate, firstKey, ...labelled } = props;
  const [typed, setTyped] = useState(firstKey ?? null);
  const [creation, setCreation] = useState<{ error?: string }>();
  const text = typed?.trim() ?? '';
  const found = matches(options, text);
  const items = found.map(([each, label]) => ({ id: keyOf(each), label }));
  if (onCreate && text && !found.some(([, label]) => folded(label.trim()) === folded(text)))
    items.push({ id: CREATE, label: `Create “${text}”` });

  function choose(chosen: string) {
    setTyped(null);
    setCreation(undefined);
    if (chosen !== value) onChange(chosen);
  }
  function create() {
    setCreation({});
    onCreate?.(text).then(choose, (thrown: unknown) =>
      setCreation({ error: thrown instanceof Error ? thrown.message : String(thrown) }),
    );
  }
  const isCreating = creation !== undefined && !creation.error;
  return (
    <ComboBox
      className="field type-ahead"
      items={items}
      value={typed === null ? keyOf(value) : null}
      inputValue={typed ?? options.find(([each]) => each === value)?.[1].trim() ?? ''}
      allowsEmptyCollection
      validationBehavior="aria"
      isInvalid={(creation?.error ?? labelled.error) !== undefined}
      onInputChange={setTyped}
      onChange={(key) => {
        if (isCreating) return;
        if (key === null) setTyped(null);
        else if (key === CREATE) create();
        else choose(String(key).slice(1));
      }}
      // A tap on Save takes the best match, as Enter would.
      onBlur={() => typed !== null && !isCreating && choose(found[0]?.[0] ?? value)}
    >
      <Parts
        {...labelled}
        error={creation?.error ?? labelled.error}
        isBusy={isCreating}
        picksFirst={typed !== null}
        isOpenAtFirst={Boolean(firstKey)}
      >
        <Button aria-label="Show the list">
          <ChevronDown aria-hidden />
        </Button>
      </Parts>
    </ComboBox>
  );
}

/** Any text will do, and the list only saves typing. */
export function SuggestBox({ value, onChange, suggestions, ...labelled }: SuggestProps) {
  return (
    <ComboBox
      className="field type-ahead"
      items={suggestions.map((label) => ({ id: label, label }))}
      inputValue={value}
      allowsCustomValue
      validationBehavior="aria"
      isInvalid={labelled.error !== undefined}
      onInputChange={onChange}
    >
      <Parts {...labelled} />
    </ComboBox>
  );
}

interface PartsProps extends Labelled {
  placeholder?: string;
  autoFocus?: boolean;
  isBusy?: boolean;
  picksFirst?: boolean;
  isOpenAtFirst?: boolean;
  children?: ReactNode;
}

function Parts({
  label,
  hint,
  error,
  isBusy,
  picksFirst,
  isOpenAtFirst,
  children,
  ...input
}: PartsProps) {
  const state = use(ComboBoxStateContext);
  const [layer, setLayer] = useState<HTMLElement | null>(null);
  const [mustOpen, setMustOpen] = useState(isOpenAtFirst);
  useEffect(() => {
    if (!state) return;
    const { isOpen, collection, selectionManager } = state;
    if (mustOpen && !isOpen) state.open(null, 'input');
    if (picksFirst && isOpen && selectionManager.focusedKey === null)
      selectionManager.setFocusedKey(collection.getFirstKey());
  });
  if (mustOpen && state?.isOpen) setMustOpen(false);

  /** Escape closes the list and not the dialog, and Enter does not save a category that is not made yet. */
  function holdBack(event: KeyboardEvent) {
    if ((event.key === 'Escape' && state?.isOpen) || (event.key === 'Enter' && isBusy))
      event.preventDefault();
  }
  return (
    <>
      <Label>{label}</Label>
      <div className="type-ahead-control" onKeyDownCapture={holdBack}>
        <Input
          {...input}
          aria-busy={isBusy}
          onFocus={({ target }) => {
            if (children && !picksFirst) target.select();
          }}
        />
        {children}
      </div>
      {(error ?? hint) && (
        <Text slot="description" className={error ? 'field-error' : 'hint'}>
          {error ?? hint}
        </Text>
      )}
      <div ref={setLayer} className="type-ahead-layer" />
      <PortalProvider getContainer={() => layer}>
        <Popover className="type-ahead-list" offset={2} maxHeight={280}>
          <ListBox<{ id: string; label: string }> renderEmptyState={() => 'Nothing matches.'}>
            {({ label: text }) => <ListBoxItem textValue={text.trim()}>{text}</ListBoxItem>}
          </ListBox>
        </Popover>
      </PortalProvider>
    </>
  );
}

/** Those that start with the text come first, and the shortest of those. */
function matches(options: readonly Option[], text: string): readonly Option[] {
  if (text === '') return options;
  const placeIn = ([, label]: Option) => folded(label).indexOf(folded(text));
  return options
    .map(([value, label]): Option => [value, label.trim()])
    .filter((option) => placeIn(option) >= 0)
    .sort((a, b) => placeIn(a) - placeIn(b) || a[1].length - b[1].length);
}
