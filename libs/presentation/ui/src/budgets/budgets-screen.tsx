import {
  addMonths,
  isCalendarDate,
  monthOf,
  type BudgetMonth,
  type CalendarDate,
} from '@outlay/domain';
import { expensesHref } from '@outlay/view-models';
import { ArrowRightLeft, ChevronLeft, ChevronRight, Copy, Sparkles } from 'lucide-react';
import { useState } from 'react';
import { Button, Callout, Figure, Figures, IconButton, Loaded } from '../design';
import { Link, useNavigation } from '../navigation';
import { MissingRates } from '../rates/missing-rates';
import { useAddressQuery, useViewModel } from '../scopes';
import { Allowed, Amount, Screen, useWorkspace } from '../workspace';
import { BudgetGoals } from './budget-goals';
import { BudgetTable } from './budget-table';
import { MoveDialog } from './move-dialog';
import { SuggestionDialog } from './suggestion-dialog';
import './budgets-screen.css';

export function BudgetsScreen() {
  const firstDay = `${new URLSearchParams(useNavigation().search).get('month') ?? ''}-01`;
  const month = isCalendarDate(firstDay) ? firstDay : null;
  const [state, budgets] = useViewModel('budgetsViewModelFor', month);
  useAddressQuery(budgets, month);
  const [dialog, setDialog] = useState<'move' | 'suggest'>();
  const close = () => setDialog(undefined);
  return (
    <Screen title="Budgets" actions={<MonthStepper month={month} />}>
      <Loaded state={state} onRetry={() => budgets.retry()}>
        {(budget) => {
          const actions = (
            <Allowed>
              <div className="cluster">
                {state.status === 'ready' && (
                  <Button icon={ArrowRightLeft} onClick={() => setDialog('move')}>
                    Move money
                  </Button>
                )}
                <Button icon={Sparkles} onClick={() => setDialog('suggest')}>
                  Suggest
                </Button>
                <Button icon={Copy} onClick={() => void budgets.copyPrevious(budget.month)}>
                  Copy last month
                </Button>
              </div>
            </Allowed>
          );
          return (
            <>
              <MissingRates missing={budget.missingRates} />
              {state.status === 'empty' ? (
                <Callout>
                  No budgets for this month.{' '}
                  <Allowed>
                    Set one beside any category, let Outlay suggest them, or copy last month’s.
                  </Allowed>
                </Callout>
              ) : (
                <Totals budget={budget} />
              )}
              <BudgetTable
                budget={budget}
                action={actions}
                onSet={(line, typed, format) =>
                  budgets.set({ line, month: budget.month, format }, typed)
                }
              />
              <BudgetGoals
                budget={budget}
                onPutAside={(id, goal) => void budgets.putAside(id, budget.month, goal)}
                onDelete={(id, goal) => void budgets.deleteGoal(id, goal)}
              />
              {dialog === 'move' && <MoveDialog budget={budget} onClose={close} />}
              {dialog === 'suggest' && <SuggestionDialog month={budget.month} onClose={close} />}
            </>
          );
        }}
      </Loaded>
    </Screen>
  );
}

function MonthStepper({ month }: { month: CalendarDate | null }) {
  const { format, today } = useWorkspace();
  const { go } = useNavigation();
  const shown = month ?? today;
  const step = (months: number) => go(`/budgets?month=${addMonths(shown, months).slice(0, 7)}`);
  return (
    <>
      <IconButton icon={ChevronLeft} label="Previous month" onClick={() => step(-1)} />
      <strong className="month">{format.date(shown, 'month')}</strong>
      <IconButton icon={ChevronRight} label="Next month" onClick={() => step(1)} />
    </>
  );
}

function Totals({ budget }: { budget: BudgetMonth }) {
  const { month, budgeted, carried, spent, left, unbudgeted, unassigned } = budget;
  return (
    <Figures>
      <Figure label={left.isNegative ? 'Over budget' : 'Left'}>
        <span className={left.isNegative ? 'loss' : 'gain'}>
          <Amount of={left.abs()} />
        </span>
      </Figure>
      <Figure label={carried.isZero ? 'Budgeted' : 'Budgeted and carried'}>
        <Amount of={budgeted.plus(carried)} />
      </Figure>
      <Figure label="Spent">
        <Link href={expensesHref({ flow: 'SPENDING', ...monthOf(month) })}>
          <Amount of={spent} />
        </Link>
      </Figure>
      <Figure label="Spent outside budgets">
        <Amount of={unbudgeted} />
      </Figure>
      <Figure label={unassigned.isNegative ? 'Budgeted beyond income' : 'Income with no job'}>
        <Link href={expensesHref({ flow: 'INCOME', ...monthOf(month) })}>
          <Amount of={unassigned.abs()} />
        </Link>
      </Figure>
    </Figures>
  );
}
