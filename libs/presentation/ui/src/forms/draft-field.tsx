import { useState, type ComponentProps } from 'react';
import { DateField, type DateProps } from './rich-fields';
import { TextField } from './text-fields';

/** For a value kept in the address. While it has the focus, it shows even half-typed text. */
export function DraftField({ value, onChange, ...field }: ComponentProps<typeof TextField>) {
  const [draft, setDraft] = useState<string | null>(null);
  return (
    <TextField
      {...field}
      value={draft ?? value}
      onChange={(text) => {
        setDraft(text);
        onChange(text);
      }}
      onBlur={() => setDraft(null)}
    />
  );
}

/** The same for a date. A year that is half typed is not passed on. */
export function DraftDateField({ value, onChange, ...field }: DateProps) {
  const [draft, setDraft] = useState<{ text: string; of: string }>();
  if (draft && draft.of !== value) setDraft(undefined);
  function change(text: string) {
    setDraft({ text, of: value });
    if (text === '' || text >= '1000') onChange(text);
  }
  return <DateField {...field} value={draft?.text ?? value} onChange={change} />;
}
