import type { Lazy } from '@outlay/di';
import { badInput, statementTooLarge } from '@outlay/domain';
import type { Answers, Statement } from '@outlay/domain';
import { zipSync } from 'fflate';
import type readWorkbook from 'read-excel-file/node';
import { isZip, unpack } from '../files/archive';
import { checkRowCount } from '../findings';
import type { StatementFile, StatementReader } from '../statement-reader';
import { MAX_COLUMNS, OTHER_ROWS, type Grid } from '../tables/grid';
import { readGrids } from '../tables/read-grids';

const MAX_CELLS = 30_000_000;

export class XlsxReader implements StatementReader {
  static readonly inject = ['workbookParser'] as const;

  constructor(private readonly parser: Lazy<typeof readWorkbook>) {}

  recognises({ bytes }: StatementFile): boolean {
    return isZip(bytes);
  }

  async read({ bytes }: StatementFile, answers: Answers): Promise<Statement> {
    // The parser has no limits of its own, so it gets only parts that we have measured.
    const parts = unpack(bytes, (name) => /\.(xml|rels)$/.test(name));
    Object.values(parts).forEach(checkExtent);
    const parse = await this.parser();
    const sheets = await parse(Buffer.from(zipSync(parts, { level: 0 }))).catch(() => {
      throw badInput('file', 'The workbook is damaged. Download it again, or save it as CSV.');
    });
    return readGrids(
      'xlsx',
      sheets.map(({ sheet, data }) => gridOf(sheet, data)),
      answers,
    );
  }
}

/** One cell far out on a sheet would make the parser fill in all the empty ones before it. */
function checkExtent(part: Uint8Array): void {
  let [rows, columns] = [0, 0];
  const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
  for (const [, letters = '', row] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      Array.from(letters).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * Math.max(1, columns) > MAX_CELLS)
    throw statementTooLarge('has a sheet of more than 30 million cells');
}

function gridOf(name: string, data: readonly (readonly unknown[])[]): Grid {
  const hasCommas = data
    .slice(0, 1000)
    .some((row) =>
      row.some((value) => typeof value === 'string' && /^-?[\d. ]+,\d\d$/.test(value)),
    );
  const rows = data
    .map((row, index) => ({
      line: index + 1,
      cells: row.slice(0, MAX_COLUMNS).map((value) => cellText(value, hasCommas)),
    }))
    .filter(({ cells }) => cells.some(Boolean));
  checkRowCount(rows.length, OTHER_ROWS);
  return { name, rows };
}

function cellText(value: unknown, hasCommas: boolean): string {
  if (value instanceof Date) {
    // A date with a time is a fraction of a day, which can fall a hair short of midnight.
    return Number.isNaN(value.getTime())
      ? '#DATE'
      : new Date(value.getTime() + 500).toISOString().slice(0, 10);
  }
  if (typeof value === 'string') return value.replace(/\0|\p{Surrogate}/gu, '').trim();
  if (typeof value !== 'number') return '';
  // A spreadsheet shows 15 digits. A fourth decimal keeps 1.234 from passing for a thousand.
  const text = String(Number(value.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
  return hasCommas ? text.replace('.', ',') : text;
}

declare module '@outlay/di' {
  interface Ports {
    workbookParser: Lazy<typeof readWorkbook>;
  }
}
