import type { Payee } from '@outlay/domain';
import { useId, useMemo, useState, type ComponentProps } from 'react';
import { TextField } from '../forms';
import { useAddressQuery, useViewModel } from '../scopes';

const SUGGESTIONS = 8;

function usePayeesLike(search: string): readonly Payee[] {
  const query = useMemo(() => ({ search, first: SUGGESTIONS }), [search]);
  const [state, payees] = useViewModel('payeesViewModelFor', query);
  useAddressQuery(payees, query);
  return 'data' in state ? state.data : [];
}

function Suggestions({ id, payees }: { id: string; payees: readonly Payee[] }) {
  return (
    <datalist id={id}>
      {payees.map((payee) => (
        <option key={payee.id} value={payee.name} />
      ))}
    </datalist>
  );
}

function SuggestionsFor({ id, search }: { id: string; search: string }) {
  return <Suggestions id={id} payees={usePayeesLike(search)} />;
}

/** A payee's name, which may be a new one. It asks for suggestions only once it has the focus. */
export function PayeeField(field: ComponentProps<typeof TextField>) {
  const id = useId();
  const [isUsed, setUsed] = useState(false);
  return (
    <>
      <TextField list={id} onFocus={() => setUsed(true)} {...field} />
      {isUsed && <SuggestionsFor id={id} search={field.value} />}
    </>
  );
}

/** Chooses one of the payees that there are, by its id. */
export function PayeeChoice({
  value = '',
  onChange,
}: {
  value?: string;
  onChange: (id?: string) => void;
}) {
  const id = useId();
  const [draft, setDraft] = useState<string | null>(null);
  const payees = usePayeesLike(draft ?? value);
  function type(text: string) {
    setDraft(text);
    const chosen = payees.find(({ name }) => name.toLowerCase() === text.toLowerCase());
    if (chosen || text === '') onChange(chosen?.id);
  }
  return (
    <>
      <TextField
        label="Payee"
        placeholder="Any payee"
        list={id}
        value={draft ?? payees.find((payee) => payee.id === value)?.name ?? value}
        onChange={type}
        onBlur={() => setDraft(null)}
      />
      <Suggestions id={id} payees={payees} />
    </>
  );
}
