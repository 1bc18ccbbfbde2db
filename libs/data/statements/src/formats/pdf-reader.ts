import { badInput, type Answers, type Statement } from '@outlay/domain';
import type { DocumentParser } from '../documents/document-parser';
import { readPages } from '../pdf/read-pages';
import type { StatementFile, StatementReader } from '../statement-reader';

const WAY_OUT = 'Download the statement from the bank as CSV or OFX.';

export class PdfReader implements StatementReader {
  static readonly inject = ['documentParser'] as const;

  constructor(private readonly parser: DocumentParser) {}

  recognises({ bytes }: StatementFile): boolean {
    return /(^|[\n\r\xbf])\s*%PDF-\d/.test(String.fromCharCode(...bytes.subarray(0, 1024)));
  }

  async read({ bytes }: StatementFile, answers: Answers): Promise<Statement> {
    const pages = await this.parser.pages(bytes);
    if (pages.every((texts) => texts.length === 0))
      throw badInput('file', `This PDF is a scan, or has no text that Outlay can read. ${WAY_OUT}`);
    const statement = await readPages('pdf', pages, answers);
    if (statement) return statement;
    throw badInput('file', `No table of dates and amounts was found in this PDF. ${WAY_OUT}`);
  }
}
