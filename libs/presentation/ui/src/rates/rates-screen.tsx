import { unique, type Rate } from '@outlay/domain';
import { counted } from '@outlay/view-models';
import { ArrowRightLeft } from 'lucide-react';
import { Empty, Loaded } from '../design';
import { Form } from '../forms';
import { Link } from '../navigation';
import { useViewModel } from '../scopes';
import { Allowed, Screen, useWorkspace } from '../workspace';
import { CurrencyRates } from './currency-rates';

export function RatesScreen() {
  const [state, model] = useViewModel('ratesViewModelFor', null);
  return (
    <Screen title="Exchange rates">
      <Loaded state={state} onRetry={() => model.retry()}>
        {(rates) => <Currencies rates={rates} onDelete={(rate) => void model.delete(rate)} />}
      </Loaded>
    </Screen>
  );
}

function Currencies({
  rates,
  onDelete,
}: {
  rates: readonly Rate[];
  onDelete: (rate: Rate) => void;
}) {
  const { accounts, profile } = useWorkspace();
  const { currency: home, fetchesRates } = profile.household;
  const foreign = unique(accounts.map(({ currency }) => currency)).filter((each) => each !== home);
  if (foreign.length === 0) {
    return (
      <Empty icon={ArrowRightLeft} title="No rates are needed">
        Rates come in once you have an account in a currency other than {home}.
      </Empty>
    );
  }
  return (
    <>
      <p className="muted">
        Reports convert to {home} at the rate of each entry’s date, or the latest before it.{' '}
        {!fetchesRates && (
          <Allowed to="OWNER">
            Outlay can fetch rates for you, if you turn that on in{' '}
            <Link href="/settings">Settings</Link>.
          </Allowed>
        )}
      </p>
      {fetchesRates && (
        <Allowed>
          <FetchNow />
        </Allowed>
      )}
      <div className="columns">
        {foreign.map((currency) => (
          <CurrencyRates
            key={currency}
            currency={currency}
            list={rates.filter((rate) => rate.currency === currency)}
            onDelete={onDelete}
          />
        ))}
      </div>
    </>
  );
}

function FetchNow() {
  const [state, form] = useViewModel('fetchRatesForm');
  const outcome = (
    <span className="grow" role="status">
      {state.status === 'saved'
        ? `Fetched ${counted(state.result, 'new rate')}.`
        : 'Rates come from the European Central Bank.'}
    </span>
  );
  return (
    <div className="card padded">
      <Form state={state} form={form} submit="Fetch now" actions={outcome} />
    </div>
  );
}
