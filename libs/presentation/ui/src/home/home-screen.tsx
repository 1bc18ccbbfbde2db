import { monthOf } from '@outlay/domain';
import { expensesHref, type Glance } from '@outlay/view-models';
import { BackupWarning } from '../backups/backup-status';
import { Button, Figure, Figures, Loaded, Section } from '../design';
import { ExpenseTable } from '../expenses/expense-table';
import { Link } from '../navigation';
import { MissingRates } from '../rates/missing-rates';
import { UpcomingTable } from '../recurring/upcoming-table';
import { CashFlowFigures } from '../reports/cash-flow-figures';
import { CategoryTotals } from '../reports/category-totals';
import { useViewModel } from '../scopes';
import { Allowed, Amount, Screen, useWorkspace } from '../workspace';
import { Attention } from './attention';
import { BudgetGlance } from './budget-glance';
import { FirstSteps } from './first-steps';
import { Holdings } from './holdings';
import { SpendingCurve } from './spending-curve';
import './home-screen.css';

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

function ThisMonth(glance: Glance) {
  const { cashFlow, thisMonth, lastMonth, budget, latest, upcoming } = glance;
  const period = monthOf(budget.month);
  const hasBudgets = budget.lines.some(({ left }) => left !== null);
  return (
    <>
      <MissingRates missing={[cashFlow, budget, lastMonth].flatMap((each) => each.missingRates)} />
      <Allowed to="OWNER">
        <BackupWarning />
      </Allowed>
      <div className="columns overview">
        <div className="stack">
          <Holdings />
          <Attention {...glance} />
        </div>
        <SpendingCurve thisMonth={thisMonth} lastMonth={lastMonth} />
      </div>
      <Figures>
        <CashFlowFigures summary={cashFlow} period={period} />
        <Figure label={budget.left.isNegative ? 'Over budget' : 'Left in budgets'}>
          <Link href="/budgets">
            {hasBudgets ? (
              <span className={budget.left.isNegative ? 'loss' : undefined}>
                <Amount of={budget.left.abs()} />
              </span>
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
