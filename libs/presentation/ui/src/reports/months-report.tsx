import type { Flow, MonthTotal, Period } from '@outlay/domain';
import { expensesHref, monthWithin } from '@outlay/view-models';
import { lazy } from 'react';
import { Link, useNavigation } from '../navigation';
import { Amount, useWorkspace } from '../workspace';
import { ChartSection } from './chart-section';

// The chart library is as large as the rest of the app, so it is fetched only when a chart shows.
const MonthsChart = lazy(async () => ({ default: (await import('./charts')).MonthsChart }));

export function MonthsReport({
  months,
  period,
}: {
  months: readonly MonthTotal[];
  period: Period;
}) {
  const { format } = useWorkspace();
  const { go } = useNavigation();
  const behind = ({ month }: MonthTotal, flow?: Flow) =>
    expensesHref({ flow, ...monthWithin(month, period) });
  const chart = (
    <MonthsChart
      months={months}
      format={format}
      onOpen={(total, flow) => go(behind(total, flow))}
    />
  );
  return (
    <ChartSection title="Income and spending" chart={chart}>
      <table>
        <thead>
          <tr>
            <th>Month</th>
            <th className="figure">Income</th>
            <th className="figure">Spending</th>
            <th className="figure wide-only">Difference</th>
          </tr>
        </thead>
        <tbody>
          {months.map((total) => (
            <tr key={total.month}>
              <th scope="row">{format.date(total.month, 'month')}</th>
              <td className="figure">
                <Link href={behind(total, 'INCOME')}>
                  <Amount of={total.income} />
                </Link>
              </td>
              <td className="figure">
                <Link href={behind(total, 'SPENDING')}>
                  <Amount of={total.spending} />
                </Link>
              </td>
              <td className="figure wide-only">
                <Link href={behind(total)}>
                  <Amount of={total.income.minus(total.spending)} signed />
                </Link>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </ChartSection>
  );
}
