import { dateIn } from '../cells/dates';
import { figureIn, type Figure } from '../cells/figures';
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
    this.dateCount = this.filled.filter((cell) => dateIn(cell, hints)).length;
  }

  /** As people count, and as answers do. */
  get number(): number {
    return this.index + 1;
  }

  get label(): string {
    return this.heading || `Column ${this.number}`;
  }

  get holdsDates(): boolean {
    if (this.says('date')) return this.dateCount > 0;
    return (
      this.dateCount * 2 > this.filled.length &&
      !this.says('amount', 'balance', 'out', 'in', 'number', 'id')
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
