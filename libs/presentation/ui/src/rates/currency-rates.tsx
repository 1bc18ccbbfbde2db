import type { Currency, Rate } from '@outlay/domain';
import { RATES_SHOWN } from '@outlay/view-models';
import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, IconButton, Section } from '../design';
import { Allowed, useWorkspace } from '../workspace';
import { RateDialog } from './rate-dialog';

interface CurrencyRatesProps {
  currency: Currency;
  list: readonly Rate[];
  onDelete: (rate: Rate) => void;
}

export function CurrencyRates({ currency, list, onDelete }: CurrencyRatesProps) {
  const { format, profile } = useWorkspace();
  const [isAdding, setAdding] = useState(false);
  const add = (
    <Allowed>
      <Button icon={Plus} onClick={() => setAdding(true)}>
        Add rate
      </Button>
    </Allowed>
  );
  const empty = <p className="padded muted">No rate yet, so reports leave {currency} out.</p>;
  return (
    <Section title={`1 ${currency} in ${profile.household.currency}`} action={add}>
      {list.length === 0 ? (
        empty
      ) : (
        <table>
          {list.length === RATES_SHOWN && <caption>The latest {RATES_SHOWN}</caption>}
          <tbody>
            {list.map((rate) => (
              <tr key={rate.date}>
                <td className="main">
                  {format.date(rate.date)}
                  {rate.isFetched && <span className="badge">Fetched</span>}
                </td>
                <td className="figure">{format.editable(rate.rate)}</td>
                <td className="actions">
                  <Allowed>
                    <IconButton
                      icon={Trash2}
                      label={`Delete the rate of ${format.date(rate.date)}`}
                      onClick={() => onDelete(rate)}
                    />
                  </Allowed>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {isAdding && <RateDialog currency={currency} onClose={() => setAdding(false)} />}
    </Section>
  );
}
