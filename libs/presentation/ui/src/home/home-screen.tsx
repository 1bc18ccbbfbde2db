import { monthOf } from '@outlay/domain';
import { expensesHref, type Glance } from '@outlay/view-models';
import { BackupWarning } from '../backups/backup-status';
import { Button, Figure, Figures, Loaded, Section } from '../design';
import { ExpenseTable } from '../expenses/expense-table';
import { Shortfalls } from '../forecast/shortfalls';
import { Link } from '../navigation';
import { MissingRates } from '../rates/missing-rates';
import { UpcomingTable } from '../recurring/upcoming-table';
import { CashFlowFigures } from '../reports/cash-flow-figures';
import { CategoryTotals } from '../reports/category-totals';
import { useViewModel } from '../scopes';
import { Allowed, Amount, Screen, useWorkspace } from '../workspace';
import { BudgetGlance } from './budget-glance';
import { FirstSteps } from './first-steps';

export function HomeScreen() {
  const [state, home] = useViewModel('homeViewModel');
  const [sample, sampleData] = useViewModel('sampleDataViewModel');
  const actions = (
    <>
      {'data' in sample && sample.data && (
        <Allowed>
          <Button onClick={() => void sampleData.clear()}>Clear sample data</Button>
        </Allowed>
      )}
      <Today />
    </>
  );
  return (
    <Screen title="This month" actions={actions}>
      <Loaded
        state={state}
        onRetry={() => home.retry()}
        empty={<FirstSteps onSample={() => sampleData.add()} />}
      >
        {(glance) => <ThisMonth {...glance} />}
      </Loaded>
    </Screen>
  );
}

function Today() {
  const { format, today } = useWorkspace();
  return <span className="muted wide-only">{format.date(today)}</span>;
}

function ThisMonth({ cashFlow, budget, latest, upcoming, shortfalls }: Glance) {
  const period = monthOf(budget.month);
  const hasBudgets = budget.lines.some(({ left }) => left !== null);
  return (
    <>
      <MissingRates missing={[...cashFlow.missingRates, ...budget.missingRates]} />
      <Shortfalls shortfalls={shortfalls} />
      <Allowed to="OWNER">
        <BackupWarning />
      </Allowed>
      <Figures>
        <CashFlowFigures summary={cashFlow} period={period} />
        <Figure label={budget.left.isNegative ? 'Over budget' : 'Left in budgets'}>
          <Link href="/budgets">
            {hasBudgets ? (
              <Amount of={budget.left.abs()} />
            ) : (
              <span className="muted">None set</span>
            )}
          </Link>
        </Figure>
      </Figures>
      <div className="columns">
        <div className="stack">
          <Section
            title="Where it went"
            action={<Link href={`/reports?from=${period.from}&to=${period.to}`}>Reports</Link>}
          >
            <CategoryTotals cashFlow={cashFlow} kind="SPENDING" period={period} isBrief />
          </Section>
          <Section title="Latest" action={<Link href={expensesHref({})}>All expenses</Link>}>
            {latest.length > 0 ? (
              <ExpenseTable expenses={latest} />
            ) : (
              <p className="padded muted">No expenses yet.</p>
            )}
          </Section>
        </div>
        <div className="stack">
          <Section title="Budgets" action={<Link href="/budgets">All budgets</Link>}>
            <BudgetGlance budget={budget} />
          </Section>
          <Section title="Coming up" action={<Link href="/recurring">All recurring</Link>}>
            <UpcomingTable upcoming={upcoming} />
          </Section>
        </div>
      </div>
    </>
  );
}
