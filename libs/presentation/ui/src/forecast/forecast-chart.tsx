import type { ForecastPoint } from '@outlay/domain';
import type { Format } from '@outlay/view-models';
import { Legend, Line, LineChart, ReferenceLine } from 'recharts';
import { FRAME, height, Scales } from '../reports/chart-frame';

const LINE = {
  strokeWidth: 2,
  dot: false,
  isAnimationActive: false,
  legendType: 'plainline',
} as const;

export function ForecastChart({
  points,
  format,
}: {
  points: readonly ForecastPoint[];
  format: Format;
}) {
  const rows = points.map(({ date, amount, afterUsualSpending }) => ({
    date,
    expected: height(amount),
    usual: height(afterUsualSpending),
  }));
  function describe(date: unknown) {
    const point = points.find((each) => each.date === date);
    return (
      point && [
        format.date(point.date),
        `Scheduled ${format.money(point.amount)}`,
        `With usual spending ${format.money(point.afterUsualSpending)}`,
      ]
    );
  }
  return (
    <LineChart {...FRAME} data={rows}>
      <Scales format={format} describe={describe} dates="day" />
      <Legend labelStyle={{ color: 'var(--muted)' }} />
      <ReferenceLine y={0} stroke="var(--line-strong)" />
      <Line {...LINE} name="Scheduled" dataKey="expected" type="stepAfter" stroke="var(--accent)" />
      <Line
        {...LINE}
        name="With usual spending"
        dataKey="usual"
        stroke="var(--muted)"
        strokeDasharray="4 4"
      />
    </LineChart>
  );
}
