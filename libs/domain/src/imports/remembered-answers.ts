import type { Answers, Statement, TableLayout } from '../statements';

/** How a kind of file was last imported into an account. */
export interface RememberedImport {
  readonly acNumber: string;
  readonly layout: string;
  /** What the file called the account. */
  readonly source: string;
  readonly answers: Answers;
}

/** The same for every file of one kind from one bank, however it is decoded. */
export function layoutOf({
  format,
  table,
}: {
  format: string;
  table?: TableLayout | null;
}): string {
  const headings = table?.headings.map((heading) => heading.replace(/[^!-~]/g, '')) ?? [];
  return [format, ...headings].join('|').slice(0, 500);
}

/**
 * Where a kind of file that names no account goes. Two accounts at one bank have files of one kind,
 * so a kind that has gone to two has no usual place.
 */
export function usualImport(remembered: readonly RememberedImport[]): RememberedImport | undefined {
  const [only, another] = remembered.filter(({ source }) => source === '');
  return another ? undefined : only;
}

/**
 * Corrections always hold. An answer to a question waits until a file raises that question again.
 * A year, or a yes to a difference, is about one file alone.
 */
export function recalled(
  remembered: Answers,
  { questions, isEncodingGuessed }: Statement,
): Answers {
  const { dateOrder, decimalMark, encoding, ...corrections } = remembered;
  const asks = (topic: keyof Answers) =>
    questions.some(({ choices }) => choices.some(({ answers }) => topic in answers));
  return mergedAnswers(
    { ...corrections, year: undefined, acceptDifference: undefined },
    {
      dateOrder: asks('dateOrder') ? dateOrder : undefined,
      decimalMark: asks('decimalMark') ? decimalMark : undefined,
      encoding: isEncodingGuessed ? encoding : undefined,
    },
  );
}

/** One amount column, and columns for out and in, exclude each other. The later choice stands. */
export function mergedAnswers(earlier: Answers, later: Answers): Answers {
  const { amountColumn, outColumn, inColumn } = later;
  const displaced = amountColumn
    ? ['outColumn', 'inColumn']
    : (outColumn ?? inColumn)
      ? ['amountColumn']
      : [];
  return Object.fromEntries(
    [
      ...Object.entries<unknown>({ ...earlier }).filter(([topic]) => !displaced.includes(topic)),
      ...Object.entries<unknown>({ ...later }),
    ].filter(([, answer]) => answer !== undefined),
  );
}
