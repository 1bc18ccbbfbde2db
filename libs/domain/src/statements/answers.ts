export const DATE_ORDERS = ['DMY', 'MDY', 'YMD'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['POINT', 'COMMA'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const SIGNS = ['NEGATIVE', 'POSITIVE'] as const;
export type Sign = (typeof SIGNS)[number];

export const FEE_RULES = ['INCLUDED', 'EXTRA'] as const;
export type FeeRule = (typeof FEE_RULES)[number];

/** Which column of a table holds what, counted from 1. */
export interface ColumnMapping {
  readonly dateColumn?: number;
  readonly amountColumn?: number;
  readonly outColumn?: number;
  readonly inColumn?: number;
  /** Says of each amount whether it is a debit or a credit. */
  readonly directionColumn?: number;
  readonly remarksColumn?: number;
}

/** What a person knows about a file. An answer outranks whatever the file suggests. */
export interface Answers extends ColumnMapping {
  readonly dateOrder?: DateOrder;
  readonly decimalMark?: DecimalMark;
  /** How the amount column writes money out. Card statements often write it positive. */
  readonly moneyOut?: Sign;
  readonly encoding?: string;
  /** For a column of fees: whether the amounts have them already. */
  readonly fees?: FeeRule;
  /** For dates that have none: the year of the oldest row. */
  readonly year?: number;
  /** Take the rows of a PDF although they do not add up to its own totals. */
  readonly acceptDifference?: boolean;
}

export interface Choice {
  readonly label: string;
  /** Add these to the answers so far, and read the file again. */
  readonly answers: Answers;
}

/** Something that changes the result, and that the file alone cannot settle. */
export interface Question {
  readonly text: string;
  readonly choices: readonly Choice[];
}
