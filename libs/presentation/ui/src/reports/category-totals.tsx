import type { CashFlow, CategoryKind, CategoryTotal, Period } from '@outlay/domain';
import { expensesHref, inCategory } from '@outlay/view-models';
import { Meter, shareOf } from '../design';
import { Link } from '../navigation';
import { Amount, CategoryLabel, useWorkspace } from '../workspace';

const MOST_IN_BRIEF = 7;

interface CategoryTotalsProps {
  cashFlow: CashFlow;
  kind: CategoryKind;
  period: Period;
  /** Only the largest, and no subcategories. */
  isBrief?: boolean;
}

/** A bar chart that is its own table. */
export function CategoryTotals({ cashFlow, kind, period, isBrief = false }: CategoryTotalsProps) {
  const workspace = useWorkspace();
  const parentOf = ({ categoryId }: CategoryTotal) =>
    workspace.category(categoryId)?.parentId ?? null;
  const all = cashFlow.categories.filter((total) => total.kind === kind);
  const parents = all.filter((total) => parentOf(total) === null);
  const childrenOf = ({ categoryId }: CategoryTotal) =>
    all.filter((total) => categoryId !== null && parentOf(total) === categoryId);
  const rows = isBrief
    ? parents.slice(0, MOST_IN_BRIEF)
    : parents.flatMap((parent) => [parent, ...childrenOf(parent)]);
  const whole = kind === 'INCOME' ? cashFlow.income : cashFlow.spending;
  if (rows.length === 0) return <p className="padded muted">Nothing in this period.</p>;
  return (
    <table>
      <tbody>
        {rows.map((total) => {
          const isChild = parentOf(total) !== null;
          return (
            <tr key={total.categoryId} className={isChild ? 'minor' : undefined}>
              <td className={isChild ? 'main indented' : 'main'}>
                <div className="metered">
                  <CategoryLabel id={total.categoryId} />
                  {!isChild && (
                    <Meter
                      share={shareOf(total.amount, whole)}
                      colour={workspace.category(total.categoryId)?.colour ?? 'GREY'}
                    />
                  )}
                </div>
              </td>
              <td className="figure muted">
                {workspace.format.percent(shareOf(total.amount, whole))}
              </td>
              <td className="figure">
                <Link
                  href={expensesHref({ flow: kind, ...inCategory(total.categoryId), ...period })}
                >
                  <Amount of={total.amount} />
                </Link>
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
