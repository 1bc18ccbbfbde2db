import type { Forecast } from '@outlay/domain';
import { TrendingUp } from 'lucide-react';
import { lazy, useMemo } from 'react';
import { Empty, Figure, Figures, Loaded } from '../design';
import { SelectField, type Option } from '../forms';
import { Link, useNavigation } from '../navigation';
import { MissingRates } from '../rates/missing-rates';
import { ChartSection } from '../reports/chart-section';
import { useAddressQuery, useViewModel } from '../scopes';
import { AccountField, Amount, Screen, useWorkspace } from '../workspace';
import { Shortfalls } from './shortfalls';

const ForecastChart = lazy(async () => ({
  default: (await import('./forecast-chart')).ForecastChart,
}));

const LENGTHS: readonly Option[] = [
  ['30', '30 days'],
  ['90', '3 months'],
  ['183', '6 months'],
  ['365', 'A year'],
];

export function ForecastScreen() {
  const { search, go } = useNavigation();
  const parameters = new URLSearchParams(search);
  const account = parameters.get('account') ?? '';
  const days = LENGTHS.find(([length]) => length === parameters.get('days'))?.[0] ?? '90';
  const query = useMemo(
    () => ({ acNumber: account || undefined, days: Number(days) }),
    [account, days],
  );
  const [state, forecast] = useViewModel('forecastViewModelFor', query);
  useAddressQuery(forecast, query);

  const show = (part: object) =>
    go(`/forecast?${new URLSearchParams({ account, days, ...part }).toString()}`, {
      replace: true,
    });
  const fields = (
    <div className="toolbar">
      <AccountField
        label="Account"
        before={[['', 'All accounts']]}
        value={account}
        onChange={(chosen) => show({ account: chosen })}
      />
      <SelectField
        label="Ahead"
        options={LENGTHS}
        value={days}
        onChange={(chosen) => show({ days: chosen })}
      />
    </div>
  );
  const empty = (
    <Empty icon={TrendingUp} title="Nothing to forecast">
      Give an account its balance, and schedule your income and bills.
    </Empty>
  );
  return (
    <Screen title="Forecast" actions={fields}>
      <Loaded state={state} onRetry={() => forecast.retry()} empty={empty}>
        {(data) => <Outlook {...data} />}
      </Loaded>
    </Screen>
  );
}

function Outlook({ points, shortfalls, missingRates }: Forecast) {
  const { format } = useWorkspace();
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last) return null;
  const lowest = points.reduce((low, each) => (each.amount.minor < low.amount.minor ? each : low));
  const changes = points.filter(
    (point, day) => point === last || !points[day - 1]?.amount.equals(point.amount),
  );
  return (
    <>
      <MissingRates missing={missingRates} />
      <Shortfalls shortfalls={shortfalls} />
      <Figures>
        <Figure label="Today">
          <Amount of={first.amount} />
        </Figure>
        <Figure label={`Lowest, on ${format.date(lowest.date, 'day')}`}>
          <Amount of={lowest.amount} />
        </Figure>
        <Figure label={`On ${format.date(last.date)}`}>
          <Amount of={last.amount} />
        </Figure>
        <Figure label="Then, with usual spending">
          <Amount of={last.afterUsualSpending} />
        </Figure>
      </Figures>
      <ChartSection
        title="Expected balance"
        chart={<ForecastChart points={points} format={format} />}
      >
        <table>
          <thead>
            <tr>
              <th>Date</th>
              <th className="figure">Scheduled</th>
              <th className="figure">With usual spending</th>
            </tr>
          </thead>
          <tbody>
            {changes.map(({ date, amount, afterUsualSpending }) => (
              <tr key={date}>
                <th scope="row">{format.date(date)}</th>
                <td className="figure">
                  <Amount of={amount} />
                </td>
                <td className="figure">
                  <Amount of={afterUsualSpending} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </ChartSection>
      <p className="hint">
        It counts your <Link href="/recurring">schedules</Link> and expenses dated later. Income
        with no schedule is not in it. Usual spending is that of the last three months.
      </p>
    </>
  );
}
