import { unique, type Answers, type Statement } from '@outlay/domain';
import { dateIn } from '../cells/dates';
import { checkRowCount } from '../findings';
import type { StatementFile, StatementReader } from '../statement-reader';
import { commonest, type Row } from '../tables/grid';
import { readGrids } from '../tables/read-grids';

const FIELD = /^\s*(\p{L}[\p{L} ]{1,24}):\s+(.{0,500})/u;
const MOST_FIELDS = 20;

/** A text in which each transaction is a few lines of `Date: …`, `Amount: …` and so on. */
export class LabelledTextReader implements StatementReader {
  recognises({ text }: StatementFile): boolean {
    const lines = text
      .slice(0, 3000)
      .split('\n')
      .filter((line) => line.trim());
    const fields = lines.filter((line) => FIELD.test(line));
    return (
      fields.length > 2 && fields.length > lines.length * 0.8 && firstLabel(lines) !== undefined
    );
  }

  read({ text }: StatementFile, answers: Answers): Promise<Statement> {
    const lines = text.split('\n');
    const first = firstLabel(lines);
    const records: { line: number; fields: Map<string, string> }[] = [];
    for (const [index, line] of lines.entries()) {
      const [, label, value = ''] = FIELD.exec(line) ?? [];
      if (label === first) checkRowCount(records.push({ line: index + 1, fields: new Map() }));
      if (label !== undefined) records.at(-1)?.fields.set(label, value.trim());
    }
    const labels = unique(records.flatMap(({ fields }) => [...fields.keys()])).slice(
      0,
      MOST_FIELDS,
    );
    const rows: Row[] = records.map(({ line, fields }) => ({
      line,
      cells: labels.map((label) => fields.get(label) ?? ''),
    }));
    return readGrids('text', [{ rows: [{ line: 0, cells: labels }, ...rows] }], answers);
  }
}

/** A transaction starts with its date. */
function firstLabel(lines: readonly string[]): string | undefined {
  const fields = lines.slice(0, 100).map((line) => FIELD.exec(line));
  return commonest(
    fields.flatMap((field) => (dateIn(field?.[2]?.trim() ?? '') ? (field?.[1] ?? []) : [])),
  );
}
