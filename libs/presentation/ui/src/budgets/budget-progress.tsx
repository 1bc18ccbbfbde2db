import type { BudgetLine } from '@outlay/domain';
import { Meter, shareOf } from '../design';
import { Amount } from '../workspace';

export function BudgetMeter({ line: { spent, left } }: { line: BudgetLine }) {
  return left && <Meter share={shareOf(spent, spent.plus(left))} isOver={left.isNegative} />;
}

export function BudgetLeft({ line: { left } }: { line: BudgetLine }) {
  if (!left?.isNegative) return left && <Amount of={left} />;
  return (
    <span className="loss">
      <Amount of={left.abs()} /> over
    </span>
  );
}
