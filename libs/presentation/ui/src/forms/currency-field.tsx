import { CURRENCIES } from '@outlay/domain';
import { useMemo } from 'react';
import { SelectField, type Option } from './choice-fields';
import type { Bound, Labelled } from './field';

export function CurrencyField(props: Labelled & Bound<string>) {
  const options = useMemo(() => {
    const names = new Intl.DisplayNames('en', { type: 'currency' });
    return CURRENCIES.map((code): Option => [code, `${code} · ${names.of(code) ?? code}`]);
  }, []);
  return <SelectField {...props} options={options} />;
}
