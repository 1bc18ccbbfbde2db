import type { Answers, TableLayout } from '@outlay/domain';
import { SelectField, type Option } from '../forms';
import { ColumnTable } from './column-table';
import './corrections.css';
import { YearField } from './year-field';

const ENCODINGS: readonly Option[] = [
  ['utf-8', 'UTF-8'],
  ['windows-1252', 'Western European'],
  ['windows-1250', 'Central European'],
  ['windows-1257', 'Baltic'],
  ['windows-1254', 'Turkish'],
  ['windows-1251', 'Cyrillic'],
  ['windows-1253', 'Greek'],
  ['windows-1255', 'Hebrew'],
  ['windows-1256', 'Arabic'],
  ['windows-874', 'Thai'],
  ['shift_jis', 'Japanese'],
  ['gb18030', 'Simplified Chinese'],
  ['big5', 'Traditional Chinese'],
  ['euc-kr', 'Korean'],
];

interface CorrectionsProps {
  table: TableLayout | null;
  answers: Answers;
  onChange: (answers: Answers) => void;
}

export function Corrections({ table, answers, onChange }: CorrectionsProps) {
  return (
    <details className="card corrections">
      <summary>Correct how the file is read</summary>
      {table && <ColumnTable table={table} onChange={onChange} />}
      <div className="padded field-grid">
        {answers.year && (
          <YearField
            label="Year of the oldest row"
            year={answers.year}
            onChange={(year) => onChange({ year })}
          />
        )}
        <Override
          label="Date order"
          value={answers.dateOrder}
          options={[
            ['DMY', 'Day first'],
            ['MDY', 'Month first'],
            ['YMD', 'Year first'],
          ]}
          onChange={(dateOrder) => onChange({ dateOrder })}
        />
        <Override
          label="Decimal mark"
          value={answers.decimalMark}
          options={[
            ['POINT', 'Point: 1,234.50'],
            ['COMMA', 'Comma: 1.234,50'],
          ]}
          onChange={(decimalMark) => onChange({ decimalMark })}
        />
        <Override
          label="Sign of money out"
          value={answers.moneyOut}
          options={[
            ['NEGATIVE', 'Negative'],
            ['POSITIVE', 'Positive'],
          ]}
          onChange={(moneyOut) => onChange({ moneyOut })}
        />
        {answers.fees && (
          <Override
            label="Fees"
            value={answers.fees}
            options={[
              ['INCLUDED', 'In the amounts'],
              ['EXTRA', 'On top of the amounts'],
            ]}
            onChange={(fees) => onChange({ fees })}
          />
        )}
        <Override
          label="Encoding"
          value={answers.encoding}
          options={ENCODINGS}
          onChange={(encoding) => onChange({ encoding })}
        />
      </div>
    </details>
  );
}

interface OverrideProps<Value extends string> {
  label: string;
  value: Value | undefined;
  options: readonly Option<Value>[];
  onChange: (value: Value | undefined) => void;
}

function Override<Value extends string>({ label, value, options, onChange }: OverrideProps<Value>) {
  return (
    <SelectField<Value | ''>
      label={label}
      value={value ?? ''}
      options={[['', 'Automatic'], ...options]}
      onChange={(chosen) => onChange(chosen === '' ? undefined : chosen)}
    />
  );
}
