import type { Answers, Statement } from '@outlay/domain';
import type { StatementFile, StatementReader } from '../statement-reader';
import { readGrids } from '../tables/read-grids';
import { separatorOf, splitRows } from './delimited-text';

export class CsvReader implements StatementReader {
  recognises({ text }: StatementFile): boolean {
    return text !== '' && !/^\s*<[?!a-z]/i.test(text);
  }

  async read({ text }: StatementFile, answers: Answers): Promise<Statement> {
    const separator = await separatorOf(text);
    const rows = await splitRows(text, separator);
    return readGrids(separator === '\t' ? 'tsv' : 'csv', [{ rows, separator }], answers);
  }
}
