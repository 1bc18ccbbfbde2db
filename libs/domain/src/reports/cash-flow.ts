import type { CategoryKind } from '../categories';
import type { Converter, Unrounded } from '../rates';
import { groupBy, monthsIn, type Period } from '../values';
import type { FlowSum } from './report-repository';
import type { CashFlow, CategoryTotal, Summary } from './reports';

type ConvertedFlow = Omit<FlowSum, 'amount'> & { readonly value: Unrounded };

export function summaryOf(flows: readonly FlowSum[], converter: Converter): Summary {
  return summarise(convert(flows, converter), converter);
}

export function cashFlowOf(
  flows: readonly FlowSum[],
  period: Period,
  converter: Converter,
): CashFlow {
  const all = convert(flows, converter);
  const byMonth = groupBy(all, ({ date }) => date.slice(0, 7));
  return {
    ...summarise(all, converter),
    categories: byCategory(all, converter),
    months: monthsIn(period).map((month) => {
      const inMonth = byMonth.get(month.slice(0, 7)) ?? [];
      const { income, spending } = summarise(inMonth, converter);
      return { month, income, spending, categories: byCategory(inMonth, converter) };
    }),
  };
}

function convert(flows: readonly FlowSum[], converter: Converter): ConvertedFlow[] {
  return flows.map(({ date, categoryId, parentId, kind, amount, converted = 0n }) => ({
    date,
    categoryId,
    parentId,
    kind,
    value: converter.convert(amount, date) + converted,
  }));
}

function summarise(flows: readonly ConvertedFlow[], converter: Converter): Summary {
  const total = (kind: CategoryKind) =>
    converter.round(flows.reduce((sum, flow) => (flow.kind === kind ? sum + flow.value : sum), 0n));
  const { currency, missingRates } = converter;
  return { currency, missingRates, income: total('INCOME'), spending: total('SPENDING') };
}

function byCategory(flows: readonly ConvertedFlow[], converter: Converter): CategoryTotal[] {
  const sums = new Map<string, { categoryId: string | null; kind: CategoryKind; sum: Unrounded }>();
  const add = (categoryId: string | null, { kind, value }: ConvertedFlow) => {
    const total = sums.get(categoryId ?? kind);
    if (total) total.sum += value;
    else sums.set(categoryId ?? kind, { categoryId, kind, sum: value });
  };
  for (const flow of flows) {
    add(flow.categoryId, flow);
    if (flow.parentId !== null) add(flow.parentId, flow);
  }
  return [...sums.values()]
    .filter(({ sum }) => sum !== 0n)
    .sort((a, b) =>
      a.sum === b.sum
        ? (a.categoryId ?? '').localeCompare(b.categoryId ?? '')
        : a.sum > b.sum
          ? -1
          : 1,
    )
    .map(({ categoryId, kind, sum }) => ({ categoryId, kind, amount: converter.round(sum) }));
}
