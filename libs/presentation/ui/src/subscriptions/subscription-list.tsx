import { groupBy, Money, signedAmount, type Subscription } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { Button, Loaded, Section } from '../design';
import { PayeeLink } from '../payees/payee-link';
import { useViewModel } from '../scopes';
import { Allowed, Amount, useWorkspace } from '../workspace';

export function SubscriptionList() {
  const [state, subscriptions] = useViewModel('subscriptionsViewModel');
  const { format } = useWorkspace();
  return (
    <Loaded state={state} onRetry={() => subscriptions.retry()}>
      {(list) => {
        const payments = groupBy(
          list.filter(({ isIncome }) => !isIncome),
          ({ currency }) => currency,
        );
        const costs = [...payments].map(([currency, own]) =>
          format.money(
            Money.sum(
              own.map(({ yearly }) => yearly),
              currency,
            ),
          ),
        );
        const total = costs.length > 0 && (
          <span className="muted">{costs.join(' + ')} out a year</span>
        );
        return (
          <Section title="Found in your expenses" action={total}>
            {list.length === 0 ? (
              <p className="padded muted">
                A regular payment shows here once it has come three times.
              </p>
            ) : (
              <table>
                <tbody>
                  {list.map((each) => (
                    <Row
                      key={[each.payee.id, each.amount.toString(), each.lastDate].join()}
                      subscription={each}
                      onSchedule={() => void subscriptions.schedule(each)}
                    />
                  ))}
                </tbody>
              </table>
            )}
          </Section>
        );
      }}
    </Loaded>
  );
}

function Row({ subscription, onSchedule }: { subscription: Subscription; onSchedule: () => void }) {
  const { format } = useWorkspace();
  const { payee, amount, every, previousAmount, nextDate, isOverdue, isIncome } = subscription;
  const unit = subscription.unit.toLowerCase();
  const hasRisen = previousAmount?.minus(amount).isNegative;
  return (
    <tr>
      <th scope="row" className="main">
        <PayeeLink payee={payee} />
        {previousAmount && (
          <span className={hasRisen === isIncome ? 'badge' : 'badge warning'}>
            {hasRisen ? 'Up' : 'Down'} from {format.money(previousAmount)}
          </span>
        )}
        {isOverdue && <span className="badge warning">Did not come</span>}
        <div className="hint">
          Every {every === 1 ? unit : counted(every, unit)} ·{' '}
          <span className="nowrap">
            {isOverdue ? 'was due' : 'next about'} {format.date(nextDate, 'day')}
          </span>
        </div>
      </th>
      <td className="figure">
        <Amount of={signedAmount(subscription)} signed />
        <div className="hint">{format.money(subscription.yearly)} a year</div>
      </td>
      <td className="figure">
        {subscription.recurringId === null ? (
          <Allowed>
            <Button aria-label={`Schedule ${payee.name}`} onClick={onSchedule}>
              Schedule
            </Button>
          </Allowed>
        ) : (
          <span className="muted">Scheduled</span>
        )}
      </td>
    </tr>
  );
}
