import type { GivenBalance } from '@outlay/domain';
import { Trash2 } from 'lucide-react';
import { IconButton, Section } from '../design';
import { Allowed, Amount, useWorkspace } from '../workspace';

interface GivenBalancesProps {
  balances: readonly GivenBalance[];
  onRemove: (id: string) => void;
}

export function GivenBalances({ balances, onRemove }: GivenBalancesProps) {
  const { format } = useWorkspace();
  if (balances.length === 0) return null;
  return (
    <Section title="Balances that members gave">
      <table>
        <tbody>
          {balances.map(({ id, date, amount }) => (
            <tr key={id}>
              <td className="main">{format.date(date)}</td>
              <td className="figure">
                <Amount of={amount} />
              </td>
              <td className="actions">
                <Allowed>
                  <IconButton
                    icon={Trash2}
                    label={`Remove the balance of ${format.date(date)}`}
                    onClick={() => onRemove(id)}
                  />
                </Allowed>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
