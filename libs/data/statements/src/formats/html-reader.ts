import type { Answers, Statement } from '@outlay/domain';
import { descendants, readMarkup, type Element } from '../files/markup';
import { checkRowCount } from '../findings';
import type { StatementFile, StatementReader } from '../statement-reader';
import { MAX_COLUMNS, OTHER_ROWS, type Row } from '../tables/grid';
import { readGrids } from '../tables/read-grids';

/** Many a bank's "Excel" download is a table in HTML, or in Excel's XML of 2003. */
export class HtmlReader implements StatementReader {
  recognises({ text }: StatementFile): boolean {
    return /^\s*</.test(text) && /<(\w+:)?table[\s>]/i.test(text);
  }

  async read({ text }: StatementFile, answers: Answers): Promise<Statement> {
    const rows: Row[] = [];
    const take = (element: Element) => {
      if (element.name !== 'tr' && element.name !== 'row') return false;
      const cells = cellsOf(element);
      if (cells.some(Boolean)) checkRowCount(rows.push({ line: element.line, cells }), OTHER_ROWS);
      return true;
    };
    await readMarkup(text.replace(/<br ?\/?>/gi, ' '), take, /<(\w+:)?Workbook\s/.test(text));
    return readGrids('html', [{ rows }], answers);
  }
}

function cellsOf(row: Element): string[] {
  const cells: string[] = [];
  const padTo = (length: number) => {
    while (cells.length < Math.min(length, MAX_COLUMNS)) cells.push('');
  };
  for (const cell of row.children.slice(0, MAX_COLUMNS)) {
    padTo(Number(cell.attributes['ss:Index'] ?? 0) - 1);
    const pieces = [cell, ...descendants(cell)].map(({ text }) => text);
    cells.push(pieces.join(' ').replace(/\s+/g, ' ').trim());
    padTo(cells.length + Number(cell.attributes.colspan ?? 1) - 1);
  }
  return cells;
}
