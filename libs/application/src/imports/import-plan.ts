import { sourceAccountOf } from '@outlay/domain';
import type {
  Excerpt,
  Expense,
  ImportPreview,
  MatchKind,
  NamedCategories,
  Placement,
  PreviewRow,
  RowTrace,
  Statement,
  Transaction,
  UnreadableRow,
} from '@outlay/domain';

const EXCERPT_ROWS = 100;

export interface PlannedRow {
  readonly transaction: Transaction;
  readonly trace: RowTrace;
  readonly expense: Expense;
}

export interface PlannedMatch {
  readonly id: string;
  readonly kind: MatchKind;
  readonly row: PlannedRow;
  /** An entry that is stored, or another of the plan's own. */
  readonly other: Expense;
}

/** What an import would do. A preview shows it; a confirmation makes it again, and carries it out. */
export interface ImportPlan {
  readonly places: readonly Placement[];
  readonly categories: NamedCategories;
  readonly fresh: readonly PlannedRow[];
  readonly duplicates: readonly PlannedRow[];
  readonly unreadable: readonly UnreadableRow[];
  readonly matches: readonly PlannedMatch[];
  readonly warnings: readonly string[];
}

export function previewOf(
  plan: ImportPlan,
  { format, questions, table }: Statement,
): ImportPreview {
  return {
    format,
    questions,
    table: table ?? null,
    accounts: plan.places.map(sourceAccountOf),
    warnings: plan.warnings,
    fresh: excerptOf(plan.fresh.map(previewRow)),
    duplicates: excerptOf(plan.duplicates.map(previewRow)),
    unreadable: excerptOf(plan.unreadable),
    matches: plan.matches.map(({ row, ...match }) => ({ ...match, ...previewRow(row) })),
  };
}

export function excerptOf<Row>(rows: readonly Row[]): Excerpt<Row> {
  return { count: rows.length, list: rows.slice(0, EXCERPT_ROWS) };
}

function previewRow({ transaction, expense }: PlannedRow): PreviewRow {
  return { line: transaction.line, expense };
}
