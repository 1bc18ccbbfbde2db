import { MAX_SELECTION } from '@outlay/domain';
import { accountHref, counted, type Glance } from '@outlay/view-models';
import { CircleCheck, Inbox, TrendingDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Section } from '../design';
import { forecastHref, shortfallText } from '../forecast/shortfalls';
import { Link } from '../navigation';
import { AgreementLine } from '../reconciliation/agreement-line';
import { Amount, CategoryMark, useWorkspace } from '../workspace';
import './attention.css';

const MOST_BUDGETS_NAMED = 2;

export function Attention({ toReview, shortfalls, disagreements, budget }: Glance) {
  const workspace = useWorkspace();
  const overspent = budget.lines
    .flatMap(({ categoryId, left }) => (left?.isNegative ? { categoryId, over: left.abs() } : []))
    .sort((a, b) => Number(b.over.minor - a.over.minor));
  const unnamed = overspent.length - MOST_BUDGETS_NAMED;
  const isCalm = toReview + shortfalls.length + disagreements.length + overspent.length === 0;
  return (
    <Section title="Needs attention">
      <ul className="attention">
        {shortfalls.map((shortfall) => (
          <Item key={shortfall.acNumber} href={forecastHref(shortfall)} action="See the forecast">
            <TrendingDown className="loss" aria-hidden />
            {shortfallText(shortfall, workspace)}
          </Item>
        ))}
        {disagreements.map((agreement) => (
          <Item key={agreement.acNumber} href={accountHref(agreement.acNumber)} action="See why">
            <AgreementLine agreement={agreement} isNamed />
          </Item>
        ))}
        {toReview > 0 && (
          <Item href="/review" action="Go through them">
            <Inbox className="gain" aria-hidden />
            {toReview >= MAX_SELECTION && 'At least '}
            {counted(toReview, 'thing')} to review.
          </Item>
        )}
        {overspent.slice(0, MOST_BUDGETS_NAMED).map(({ categoryId, over }) => (
          <Item key={categoryId} href="/budgets" action="See the budget">
            <CategoryMark of={workspace.category(categoryId)} />
            <span>
              {workspace.categoryName(categoryId)} is <Amount of={over} /> over its budget.
            </span>
          </Item>
        ))}
        {unnamed > 0 && (
          <Item href="/budgets" action="See all">
            <TrendingDown className="loss" aria-hidden />
            {counted(unnamed, 'more budget')} overspent.
          </Item>
        )}
        {isCalm && (
          <li className="muted">
            <CircleCheck className="gain" aria-hidden />
            Nothing needs you today.
          </li>
        )}
      </ul>
    </Section>
  );
}

function Item({ href, action, children }: { href: string; action: string; children: ReactNode }) {
  return (
    <li>
      {children}
      <Link href={href}>{action}</Link>
    </li>
  );
}
