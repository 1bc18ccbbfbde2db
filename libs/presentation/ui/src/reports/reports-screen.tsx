import { parsePeriod, type Report } from '@outlay/view-models';
import { ChartColumn } from 'lucide-react';
import { useMemo } from 'react';
import { Empty, Figure, Figures, Loaded, Section } from '../design';
import { useNavigation, Link } from '../navigation';
import { MissingRates } from '../rates/missing-rates';
import { useAddressQuery, useViewModel } from '../scopes';
import { Amount, Screen } from '../workspace';
import { CashFlowFigures } from './cash-flow-figures';
import { CategoryTotals } from './category-totals';
import { MonthsReport } from './months-report';
import { NetWorthReport } from './net-worth-report';
import { PeriodFields } from './period-fields';

export function ReportsScreen() {
  const { search } = useNavigation();
  const period = useMemo(() => parsePeriod(search), [search]);
  const [state, reports] = useViewModel('reportsViewModelFor', period);
  useAddressQuery(reports, period);
  const empty = (
    <Empty icon={ChartColumn} title="Nothing to report">
      No money moved in this period. Choose another, or add an expense.
    </Empty>
  );
  return (
    <Screen title="Reports" actions={<PeriodFields period={period} />}>
      <Loaded state={state} onRetry={() => reports.retry()} empty={empty}>
        {(report) => <Reports {...report} />}
      </Loaded>
    </Screen>
  );
}

function Reports({ period, cashFlow, netWorth }: Report) {
  const last = netWorth.points.at(-1);
  return (
    <>
      <MissingRates missing={[...cashFlow.missingRates, ...netWorth.missingRates]} />
      <Figures>
        <CashFlowFigures summary={cashFlow} period={period} />
        {last && (
          <Figure label="Net worth at the end">
            <Link href="/accounts">
              <Amount of={last.amount} />
            </Link>
          </Figure>
        )}
      </Figures>
      <div className="columns">
        <MonthsReport months={cashFlow.months} period={period} />
        <NetWorthReport points={netWorth.points} period={period} />
      </div>
      <div className="columns">
        <Section title="Spending by category">
          <CategoryTotals cashFlow={cashFlow} kind="SPENDING" period={period} />
        </Section>
        <Section title="Income by category">
          <CategoryTotals cashFlow={cashFlow} kind="INCOME" period={period} />
        </Section>
      </div>
    </>
  );
}
