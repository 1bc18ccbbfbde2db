import type { Flow, MonthTotal, NetWorthPoint } from '@outlay/domain';
import type { Format } from '@outlay/view-models';
import { Area, AreaChart, Bar, BarChart, Legend } from 'recharts';
import { FRAME, height, Scales } from './chart-frame';

const SERIES = [
  { name: 'Income', figure: 'income', flow: 'INCOME', fill: 'var(--accent)' },
  { name: 'Spending', figure: 'spending', flow: 'SPENDING', fill: 'var(--neutral-bar)' },
] as const;

interface MonthsChartProps {
  months: readonly MonthTotal[];
  format: Format;
  onOpen: (month: MonthTotal, flow: Flow) => void;
}

export function MonthsChart({ months, format, onOpen }: MonthsChartProps) {
  const rows = months.map(({ month, income, spending }) => ({
    date: month,
    income: height(income),
    spending: height(spending),
  }));
  function describe(date: unknown) {
    const total = months.find(({ month }) => month === date);
    return (
      total && [
        format.date(total.month, 'month'),
        ...SERIES.map(({ name, figure }) => `${name} ${format.money(total[figure])}`),
      ]
    );
  }
  return (
    <BarChart {...FRAME} data={rows} barGap={1} barCategoryGap="22%">
      <Scales format={format} describe={describe} />
      <Legend iconType="circle" iconSize={8} labelStyle={{ color: 'var(--muted)' }} />
      {SERIES.map(({ name, figure, flow, fill }) => (
        <Bar
          key={name}
          name={name}
          dataKey={figure}
          fill={fill}
          radius={[2, 2, 0, 0]}
          maxBarSize={36}
          isAnimationActive={false}
          onClick={({ originalDataIndex }) => {
            const total = months[originalDataIndex];
            if (total) onOpen(total, flow);
          }}
        />
      ))}
    </BarChart>
  );
}

interface NetWorthChartProps {
  points: readonly NetWorthPoint[];
  format: Format;
  onOpen: (point: NetWorthPoint) => void;
}

export function NetWorthChart({ points, format, onOpen }: NetWorthChartProps) {
  const pointOn = (date: unknown) => points.find((point) => point.date === date);
  function describe(date: unknown) {
    const point = pointOn(date);
    return point && [format.date(point.date), format.money(point.amount)];
  }
  return (
    <AreaChart
      {...FRAME}
      data={points.map(({ date, amount }) => ({ date, amount: height(amount) }))}
      onClick={({ activeLabel }) => {
        const point = pointOn(activeLabel);
        if (point) onOpen(point);
      }}
    >
      <Scales format={format} describe={describe} />
      <Area
        dataKey="amount"
        stroke="var(--accent)"
        strokeWidth={2}
        fill="var(--accent)"
        fillOpacity={0.1}
        isAnimationActive={false}
      />
    </AreaChart>
  );
}
