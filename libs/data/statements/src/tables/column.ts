import { decimalMarkOf } from '../cells/decimal-mark';
import { dateIn } from '../cells/dates';
import { figureIn, unitsOf, type Figure } from '../cells/figures';
import { conceptsIn } from '../vocabulary/headings';
import type { Concept } from '../vocabulary/language';
import { cellOf, type Row } from './grid';

/** What a column's heading says, and what a sample of its cells look like. */
export class Column {
  readonly cells: readonly string[];
  readonly filled: readonly string[];
  readonly distinct: readonly string[];
  readonly figures: readonly (Figure | undefined)[];
  readonly dateCount: number;
  readonly lacksYears: boolean;
  /** Each figure's value, with the decimal mark that the column itself suggests. */
  readonly values: readonly (bigint | undefined)[];
  private readonly concepts: ReadonlySet<Concept>;

  constructor(
    readonly index: number,
    readonly heading: string,
    sample: readonly Row[],
    locale: string,
  ) {
    this.concepts = conceptsIn(heading);
    this.cells = sample.map((row) => cellOf(row, index));
    this.filled = this.cells.filter((cell) => !isBlank(cell));
    this.distinct = [...new Set(this.filled)];
    this.figures = this.cells.map(figureIn);
    const hints = { locale, isExpected: this.says('date') };
    const dates = this.filled.flatMap((cell) => dateIn(cell, hints) ?? []);
    this.dateCount = dates.length;
    this.lacksYears = dates.every(({ lacksYear }) => lacksYear);
    const { mark } = decimalMarkOf(
      this.figures.flatMap((figure) => figure ?? []),
      {},
    );
    this.values = this.figures.map((figure) => unitsOf(figure, mark));
  }

  /** As people count, and as answers do. */
  get number(): number {
    return this.index + 1;
  }

  get label(): string {
    return this.heading || `Column ${this.number}`;
  }

  get holdsDates(): boolean {
    // Under a heading such as `Amount to date`, 12.05 is still an amount.
    const isMoney =
      this.lacksYears && this.figures.some(Boolean) && this.says('amount', 'balance', 'out', 'in');
    if (this.says('date')) return this.dateCount > 0 && !isMoney;
    return (
      this.dateCount * 2 > this.filled.length &&
      !this.says('balance', 'out', 'in', 'number', 'id') &&
      // A heading such as `Value` stands over value dates as often as over amounts.
      !(this.says('amount') && this.figures.some(Boolean))
    );
  }

  get holdsFigures(): boolean {
    return (
      !this.holdsDates && this.figures.filter(Boolean).length * 2 >= Math.max(1, this.filled.length)
    );
  }

  get holdsText(): boolean {
    return this.filled.length > 0 && !this.holdsDates && !this.holdsFigures;
  }

  says(...any: Concept[]): boolean {
    return any.some((concept) => this.concepts.has(concept));
  }

  get isNamed(): boolean {
    return this.concepts.size > 0;
  }
}

/** Banks fill an unused cell with a dash or a star as often as they leave it empty. */
export function isBlank(cell: string): boolean {
  return cell.length <= 4 && /^(\p{Sc}? ?[-–—*/]*|null)$/iu.test(cell);
}

export function best<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  return items.map((item) => ({ item, score: score(item) })).sort((a, b) => b.score - a.score)[0]
    ?.item;
}
