import type { Lazy } from '@outlay/di';
import { badInput, checkStatementSize, OutlayError } from '@outlay/domain';
import type { Answers, Statement, Statements } from '@outlay/domain';
import { unwrapped } from './files/archive';
import type { decodeLegacy } from './files/code-pages';
import { decode } from './files/decode';
import { FORMAT_NAMES, refuseOtherKinds } from './files/other-kinds';
import type { StatementFile, StatementReader } from './statement-reader';

export class DetectingStatements implements Statements {
  static readonly inject = ['statementReaders', 'legacyDecoder'] as const;

  constructor(
    private readonly readers: readonly StatementReader[],
    private readonly legacyDecoder: Lazy<typeof decodeLegacy>,
  ) {}

  async read(content: Uint8Array, answers: Answers = {}): Promise<Statement> {
    try {
      return explained(await this.detectAndRead(content, answers));
    } catch (cause) {
      if (cause instanceof OutlayError) throw cause;
      const message = 'Outlay could not read this file. Download it again, or in another format.';
      throw new OutlayError('BAD_USER_INPUT', message, 'file', { cause });
    }
  }

  private async detectAndRead(content: Uint8Array, answers: Answers): Promise<Statement> {
    checkStatementSize(content.length);
    const bytes = unwrapped(content);
    refuseOtherKinds(bytes);
    const binary = { bytes, text: '' };
    const binaryReader = this.readerOf(binary);
    if (binaryReader) return binaryReader.read(binary, answers);

    const { text, doubts } = await decode(bytes, answers.encoding, this.legacyDecoder);
    const reader = this.readerOf({ bytes, text });
    if (!reader)
      throw badInput('file', `This is not a statement that Outlay reads. Use ${FORMAT_NAMES}.`);
    const statement = await reader.read({ bytes, text }, answers);
    return {
      ...statement,
      isEncodingGuessed: doubts.length > 0,
      warnings: [...doubts, ...statement.warnings],
    };
  }

  private readerOf(file: StatementFile): StatementReader | undefined {
    return this.readers.find((reader) => reader.recognises(file));
  }
}

function explained(statement: Statement): Statement {
  const { transactions, unreadable, warnings } = statement;
  if (transactions.length + unreadable.length + warnings.length > 0) return statement;
  const why = 'The file lists no transactions. Check the account and the period that you exported.';
  return { ...statement, warnings: [why] };
}
