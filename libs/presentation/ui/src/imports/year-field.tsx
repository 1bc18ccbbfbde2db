import { SelectField, type Option } from '../forms';
import { useWorkspace } from '../workspace';

const YEARS_OFFERED = 40;

interface YearFieldProps {
  label: string;
  year?: number;
  onChange: (year: number | undefined) => void;
}

export function YearField({ label, year, onChange }: YearFieldProps) {
  const thisYear = Number(useWorkspace().today.slice(0, 4));
  const years = Array.from({ length: YEARS_OFFERED }, (_, back) => String(thisYear - back));
  return (
    <SelectField
      label={label}
      value={year?.toString() ?? ''}
      options={[['', 'Choose a year'], ...years.map((each): Option => [each, each])]}
      onChange={(chosen) => onChange(chosen === '' ? undefined : Number(chosen))}
    />
  );
}
