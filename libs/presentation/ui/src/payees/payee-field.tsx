import type { Payee } from '@outlay/domain';
import { useMemo, useState } from 'react';
import { SuggestField, type SuggestProps } from '../forms';
import { useAddressQuery, useViewModel } from '../scopes';

const SUGGESTIONS = 8;

function usePayeesLike(search: string): readonly Payee[] {
  const query = useMemo(() => ({ search, first: SUGGESTIONS }), [search]);
  const [state, payees] = useViewModel('payeesViewModelFor', query);
  useAddressQuery(payees, query);
  return 'data' in state ? state.data : [];
}

/** A payee's name. One that is new makes a new payee. */
export function PayeeField(field: Omit<SuggestProps, 'suggestions'>) {
  const payees = usePayeesLike(field.value);
  return <SuggestField {...field} suggestions={payees.map(({ name }) => name)} />;
}

/** Chooses one of the payees that there are, by its id. */
export function PayeeChoice({
  value = '',
  onChange,
}: {
  value?: string;
  onChange: (id?: string) => void;
}) {
  const [draft, setDraft] = useState<{ text: string; of: string }>();
  if (draft && draft.of !== value) setDraft(undefined);
  const payees = usePayeesLike(draft?.text ?? value);
  function type(text: string) {
    setDraft({ text, of: value });
    const chosen = payees.find(({ name }) => name.toLowerCase() === text.toLowerCase());
    if (chosen || text === '') onChange(chosen?.id);
  }
  return (
    <SuggestField
      label="Payee"
      placeholder="Any payee"
      suggestions={payees.map(({ name }) => name)}
      value={draft?.text ?? payees.find(({ id }) => id === value)?.name ?? value}
      onChange={type}
    />
  );
}
