import type { Period, Summary } from '@outlay/domain';
import { expensesHref } from '@outlay/view-models';
import { Figure } from '../design';
import { Link } from '../navigation';
import { Amount } from '../workspace';

export function CashFlowFigures({ summary, period }: { summary: Summary; period: Period }) {
  return (
    <>
      <Figure label="Spending">
        <Link href={expensesHref({ flow: 'SPENDING', ...period })}>
          <Amount of={summary.spending} />
        </Link>
      </Figure>
      <Figure label="Income">
        <Link href={expensesHref({ flow: 'INCOME', ...period })}>
          <Amount of={summary.income} />
        </Link>
      </Figure>
      <Figure label="Income less spending">
        <Link href={expensesHref(period)}>
          <Amount of={summary.income.minus(summary.spending)} signed />
        </Link>
      </Figure>
    </>
  );
}
