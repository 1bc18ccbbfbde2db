import type { CategoryKind, Money } from '@outlay/domain';
import type { SplitValues } from '@outlay/view-models';
import { Plus, Split, X } from 'lucide-react';
import { Button, IconButton } from '../design';
import { AmountField, type Bound } from '../forms';
import { CategoryField, useWorkspace } from '../workspace';
import { PartTarget } from './part-target';
import './splits-field.css';

const BLANK: SplitValues = { categoryId: '', amount: '' };

interface SplitsFieldProps {
  category: Bound<string>;
  splits: Bound<readonly SplitValues[]>;
  /** What each part comes to, shown in those that have no amount. */
  shares: readonly Money[];
  /** The entry’s own account. */
  acNumber: string;
  /** Of a category that is made here. */
  kind: CategoryKind;
}

/** One category, or several that share the amount. */
export function SplitsField({ category, splits, shares, acNumber, kind }: SplitsFieldProps) {
  const { format } = useWorkspace();
  const parts = splits.value;
  function remove(index: number) {
    const rest = parts.toSpliced(index, 1);
    splits.onChange(rest.length > 1 ? rest : []);
    category.onChange(rest[0]?.categoryId ?? '');
  }
  if (parts.length === 0) {
    return (
      <div className="field-with-button">
        <CategoryField label="Category" creates={kind} {...category} />
        <Button
          icon={Split}
          onClick={() => splits.onChange([{ ...BLANK, categoryId: category.value }, BLANK])}
        >
          Split
        </Button>
      </div>
    );
  }
  return (
    <fieldset className="splits">
      <legend>Split among categories</legend>
      {parts.map((part, index) => {
        const change = (changes: Partial<SplitValues>) =>
          splits.onChange(parts.with(index, { ...part, ...changes }));
        const share = shares[index];
        return (
          <div key={index} className="toolbar">
            <PartTarget
              label={`Category of part ${index + 1}`}
              part={part}
              acNumber={acNumber}
              onChange={change}
            />
            <AmountField
              label={`Amount of part ${index + 1}`}
              placeholder={share && format.editable(share.toDecimal())}
              value={part.amount}
              onChange={(amount) => change({ amount })}
            />
            <IconButton icon={X} label={`Remove part ${index + 1}`} onClick={() => remove(index)} />
          </div>
        );
      })}
      <div className="cluster">
        {splits.error ? (
          <p className="field-error grow" role="alert">
            {splits.error}
          </p>
        ) : (
          <p className="hint grow">
            Parts with no amount share what is left. A minus sends a part the other way.
          </p>
        )}
        <Button look="quiet" icon={Plus} onClick={() => splits.onChange([...parts, BLANK])}>
          Add a part
        </Button>
      </div>
    </fieldset>
  );
}
