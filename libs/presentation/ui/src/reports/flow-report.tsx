import { moneyFlowOf, type CashFlow, type CategoryTotal, type Period } from '@outlay/domain';
import { expensesHref, inCategory } from '@outlay/view-models';
import { lazy } from 'react';
import { Link, useNavigation } from '../navigation';
import { Amount, useWorkspace } from '../workspace';
import { ChartSection } from './chart-section';
import type { Stream } from './flow-chart';

const FlowChart = lazy(async () => ({ default: (await import('./flow-chart')).FlowChart }));

export function FlowReport({ cashFlow, period }: { cashFlow: CashFlow; period: Period }) {
  const workspace = useWorkspace();
  const { go } = useNavigation();
  const flow = moneyFlowOf(cashFlow, workspace.categories);
  const streamOf = ({ categoryId, kind, amount }: CategoryTotal): Stream => ({
    name: workspace.categoryName(categoryId),
    colour: workspace.category(categoryId)?.colour,
    amount,
    href: expensesHref({ flow: kind, ...inCategory(categoryId), ...period }),
  });
  const rest = (name: string, isThere: boolean): Stream[] =>
    isThere ? [{ name, amount: flow.surplus.abs(), href: expensesHref(period) }] : [];
  const sources = [...flow.sources.map(streamOf), ...rest('From savings', flow.surplus.isNegative)];
  const uses = [...flow.uses.map(streamOf), ...rest('Not spent', flow.surplus.minor > 0n)];
  if (sources.length === 0) return null;

  const chart = <FlowChart sources={sources} uses={uses} format={workspace.format} onOpen={go} />;
  return (
    <ChartSection title="From income to spending" chart={chart} isTall>
      <table>
        <tbody>
          {[...sources, ...uses].map(({ name, amount, href }, index) => (
            <tr key={index}>
              <td className="muted">{index < sources.length ? 'In' : 'Out'}</td>
              <th scope="row" className="main">
                {name}
              </th>
              <td className="figure">
                <Link href={href}>
                  <Amount of={amount} />
                </Link>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </ChartSection>
  );
}
