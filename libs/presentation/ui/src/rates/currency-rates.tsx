import type { Currency } from '@outlay/domain';
import { RATES_SHOWN } from '@outlay/view-models';
import { Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, IconButton, Loaded, Section } from '../design';
import { useViewModel } from '../scopes';
import { Allowed, useWorkspace } from '../workspace';
import { RateDialog } from './rate-dialog';

export function CurrencyRates({ currency }: { currency: Currency }) {
  const [state, rates] = useViewModel('ratesViewModelFor', currency);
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
      <Loaded state={state} onRetry={() => rates.retry()} empty={empty}>
        {(list) => (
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
                        onClick={() => void rates.delete(rate)}
                      />
                    </Allowed>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Loaded>
      {isAdding && <RateDialog currency={currency} onClose={() => setAdding(false)} />}
    </Section>
  );
}
