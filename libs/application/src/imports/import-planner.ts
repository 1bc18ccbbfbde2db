import {
  asSideOf,
  closestPairs,
  draftExpense,
  duplicatesAmong,
  groupBy,
  MATCH_DAYS,
  mayBecomeTransfer,
  NamedCategories,
  OutlayError,
  mapWithPauses,
  payeeOf,
  placements,
  ruleApplier,
  traceOf,
  unique,
} from '@outlay/domain';
import type {
  Clock,
  Expense,
  ForHousehold,
  Household,
  Ids,
  ImportOptions,
  ImportRepository,
  MatchKind,
  Period,
  Placement,
  RuleRepository,
  UnreadableRow,
} from '@outlay/domain';
import type { ChartOfAccountsReader } from '../expenses/chart-of-accounts-reader';
import type { ImportPlan, PlannedMatch, PlannedRow } from './import-plan';
import type { Reading } from './upload-reader';

/** Sets a statement against the ledger. It stores nothing. */
export class ImportPlanner {
  static readonly inject = [
    'importRepositoryFor',
    'ruleRepositoryFor',
    'chartOfAccountsReader',
    'clock',
    'ids',
  ] as const;
  private readonly imports: ImportRepository;

  constructor(
    private readonly household: Household,
    importsOf: ForHousehold<ImportRepository>,
    private readonly rulesOf: ForHousehold<RuleRepository>,
    private readonly charts: ChartOfAccountsReader,
    private readonly clock: Clock,
    private readonly ids: Ids,
  ) {
    this.imports = importsOf(household);
  }

  async plan({ statement, remembered }: Reading, options: ImportOptions): Promise<ImportPlan> {
    const chart = await this.charts.read(this.household);
    const places = placements(statement, options, {
      ...chart,
      remembered,
      currency: this.household.currency,
    });
    const categories = new NamedCategories(chart.categories, this.ids);
    const { rows, refused } = await this.draft(places, categories, statement.format);
    const known = await this.duplicates(rows);
    const fresh = await this.categorised(this.withTransfers(rows.filter((row) => !known.has(row))));
    return {
      places,
      categories,
      fresh,
      duplicates: rows.filter((row) => known.has(row)),
      unreadable: [...statement.unreadable, ...refused].sort((a, b) => a.line - b.line),
      matches: await this.matches(fresh),
      warnings: [...statement.warnings, ...places.flatMap(unusedOpeningBalance)],
    };
  }

  private async draft(places: readonly Placement[], categories: NamedCategories, format: string) {
    const now = this.clock.now();
    const rows: PlannedRow[] = [];
    const refused: UnreadableRow[] = [];
    for (const { account, transactions } of places) {
      await mapWithPauses(transactions, (transaction) => {
        try {
          const expense = draftExpense(this.ids.next(), transaction, account, categories, now);
          rows.push({ transaction, expense, trace: traceOf(transaction, expense, format) });
        } catch (error) {
          if (!(error instanceof OutlayError && error.code === 'BAD_USER_INPUT')) throw error;
          refused.push({
            line: transaction.line,
            text: transaction.remarks.slice(0, 200),
            reason: error.message,
          });
        }
      });
    }
    return { rows, refused };
  }

  private async duplicates(rows: readonly PlannedRow[]): Promise<Set<PlannedRow>> {
    const duplicates = new Set<PlannedRow>();
    for (const [acNumber, own] of groupBy(rows, ({ expense }) => expense.acNumber)) {
      const exported = own.flatMap(({ transaction }) => transaction.expenseId ?? []);
      const existing = new Set(await this.imports.existing(acNumber, exported));
      const known = await this.imports.traces(acNumber, periodOf(own));
      const traces = duplicatesAmong(
        own.map(({ trace }) => trace),
        known,
      );
      for (const row of own) {
        if (traces.has(row.trace) || existing.has(row.transaction.expenseId ?? ''))
          duplicates.add(row);
      }
    }
    return duplicates;
  }

  /** Joins the sides that the file itself links. A side without its other stays a plain entry. */
  private withTransfers(rows: readonly PlannedRow[]): PlannedRow[] {
    const linked = groupBy(
      rows.filter((row) => row.transaction.transfer),
      (row) => row.transaction.transfer,
    );
    const transferIds = new Map<PlannedRow, string>();
    for (const [a, b, third] of linked.values()) {
      if (
        !a ||
        !b ||
        third ||
        a.expense.acNumber === b.expense.acNumber ||
        a.expense.isIncome === b.expense.isIncome
      )
        continue;
      const id = this.ids.next();
      transferIds.set(a, id).set(b, id);
    }
    return rows.map((row) => {
      const id = transferIds.get(row);
      return id === undefined ? row : { ...row, expense: asSideOf(id, row.expense) };
    });
  }

  /** The file's own category, or a rule's, or the one last used for that payee. */
  private async categorised(rows: readonly PlannedRow[]): Promise<PlannedRow[]> {
    if (rows.length === 0) return [];
    const applyRules = ruleApplier(await this.rulesOf(this.household).list());
    const recent = await this.imports.recentCategories();
    const lastUsed = new Map(
      recent.map(({ remarks, categoryId }) => [payeeOf(remarks), categoryId]),
    );
    lastUsed.delete('');
    return mapWithPauses(rows, (row) => {
      // Outlay's own export comes back as it left.
      if (row.transaction.expenseId) return row;
      const expense = applyRules(row.expense);
      const suggested =
        lastUsed.size > 0 && mayBecomeTransfer(expense)
          ? lastUsed.get(payeeOf(expense.remarks))
          : null;
      return {
        ...row,
        expense: {
          ...expense,
          categoryId: row.expense.categoryId ?? expense.categoryId ?? suggested ?? null,
        },
      };
    });
  }

  private async matches(rows: readonly PlannedRow[]): Promise<PlannedMatch[]> {
    if (rows.length === 0) return [];
    const drafts = rows.map(({ expense }) => expense);
    const acNumbers = unique(drafts.map(({ acNumber }) => acNumber));
    const { typed, imported } = await this.imports.candidates(drafts, MATCH_DAYS);
    const same = closestPairs(
      'SAME_ENTRY',
      drafts.filter(({ transferId }) => transferId === null),
      typed,
    );
    const free = rows.filter(({ expense }) => mayBecomeTransfer(expense) && !same.has(expense));
    // What a file has put in a category is spending or income, not half of a transfer.
    const loose = free
      .filter(({ transaction }) => !transaction.category?.length)
      .map(({ expense }) => expense);
    const transfers = closestPairs('TRANSFER', loose, [
      ...imported,
      ...(acNumbers.length > 1 ? loose : []),
    ]);
    if (same.size + transfers.size === 0) return [];

    // A draft gets a new id in each plan, so a match names it by its place in the file.
    const places = new Map(
      rows.map(({ expense, transaction }) => [expense, `${transaction.line}@${expense.acNumber}`]),
    );
    const offer = (kind: MatchKind, row: PlannedRow, other: Expense | undefined) =>
      other
        ? [
            {
              id: `${places.get(row.expense) ?? ''}:${places.get(other) ?? other.id}`,
              kind,
              row,
              other,
            },
          ]
        : [];
    return rows.flatMap((row) => [
      ...offer('SAME_ENTRY', row, same.get(row.expense)),
      ...offer('TRANSFER', row, transfers.get(row.expense)),
    ]);
  }
}

function periodOf(rows: readonly PlannedRow[]): Period {
  const dates = rows.map(({ expense }) => expense.date);
  const [from, to] = [
    dates.reduce((a, b) => (b < a ? b : a)),
    dates.reduce((a, b) => (b > a ? b : a)),
  ];
  return { from, to };
}

function unusedOpeningBalance({ status, account, openingBalance }: Placement): string[] {
  if (status !== 'existing' || !openingBalance) return [];
  return [
    `The opening balance of ${openingBalance.toString()} is not applied to ${account.nickName}, which exists already. Check its balance.`,
  ];
}

declare module '@outlay/di' {
  interface Ports {
    importPlannerFor: ForHousehold<ImportPlanner>;
  }
}
