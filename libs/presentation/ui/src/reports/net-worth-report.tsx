import type { NetWorthPoint, Period } from '@outlay/domain';
import { expensesHref, monthWithin } from '@outlay/view-models';
import { lazy } from 'react';
import { Link, useNavigation } from '../navigation';
import { Amount, useWorkspace } from '../workspace';
import { ChartSection } from './chart-section';

const NetWorthChart = lazy(async () => ({ default: (await import('./charts')).NetWorthChart }));

export function NetWorthReport({
  points,
  period,
}: {
  points: readonly NetWorthPoint[];
  period: Period;
}) {
  const { format } = useWorkspace();
  const { go } = useNavigation();
  const behind = ({ date }: NetWorthPoint) => expensesHref(monthWithin(date, period));
  const chart = (
    <NetWorthChart points={points} format={format} onOpen={(point) => go(behind(point))} />
  );
  return (
    <ChartSection title="Net worth" chart={chart}>
      <table>
        <thead>
          <tr>
            <th>Date</th>
            <th className="figure">Net worth</th>
          </tr>
        </thead>
        <tbody>
          {points.map((point) => (
            <tr key={point.date}>
              <th scope="row">{format.date(point.date)}</th>
              <td className="figure">
                <Link href={behind(point)}>
                  <Amount of={point.amount} />
                </Link>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </ChartSection>
  );
}
