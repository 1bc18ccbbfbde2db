import type { Destination, SourceAccount } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import type { Option } from '../forms';
import { AccountField } from '../workspace';

/** No account's number can start with a plus. */
const NEW: Option = ['+', 'A new account'];
const OPEN: Option = ['', 'Choose an account'];

interface DestinationsProps {
  sources: readonly SourceAccount[];
  onChange: (destination: Destination) => void;
}

export function Destinations({ sources, onChange }: DestinationsProps) {
  return (
    <div className="field-grid">
      {sources.map(({ name, count, acNumber, isNew, madeBy }) => (
        <AccountField
          key={name}
          label={sources.length === 1 ? 'Account' : `${name || 'Unnamed'} goes to`}
          hint={sources.length === 1 ? name : counted(count, 'row')}
          before={
            madeBy
              ? [['', `The same as ${madeBy}`], NEW]
              : acNumber === null && !isNew
                ? [OPEN, NEW]
                : [NEW]
          }
          value={acNumber ?? (isNew && !madeBy ? NEW : OPEN)[0]}
          onChange={(chosen) =>
            onChange({ name, acNumber: chosen === NEW[0] ? undefined : chosen })
          }
        />
      ))}
    </div>
  );
}
