import { badInput, checkStatementSize } from '@outlay/domain';
import type { Answers, Statement, Statements } from '@outlay/domain';
import { isZip, unwrapped } from './files/archive';
import { decode } from './files/decode';
import { refuseOtherKinds } from './files/other-kinds';
import type { StatementReader } from './statement-reader';

export class DetectingStatements implements Statements {
  static readonly inject = ['statementReaders'] as const;

  constructor(private readonly readers: readonly StatementReader[]) {}

  async read(content: Uint8Array, answers: Answers = {}): Promise<Statement> {
    checkStatementSize(content.length);
    const bytes = unwrapped(content);
    refuseOtherKinds(bytes);
    const { text, doubts } = isZip(bytes)
      ? { text: '', doubts: [] }
      : await decode(bytes, answers.encoding);
    const file = { bytes, text };
    const reader = this.readers.find((each) => each.recognises(file));
    if (!reader) {
      throw badInput(
        'file',
        'This is not a statement that Outlay reads. Use CSV, XLSX, OFX, QIF, CAMT.053 or MT940.',
      );
    }
    const statement = await reader.read(file, answers);
    return {
      ...statement,
      isEncodingGuessed: doubts.length > 0,
      warnings: [...doubts, ...statement.warnings],
    };
  }
}
