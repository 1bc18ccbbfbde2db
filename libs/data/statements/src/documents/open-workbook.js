/** @import { CellObject } from '@e965/xlsx' */
/** @import { Sheet } from './document-parser' */
/** @import { Reply } from './worker-document-parser' */
import { read, set_cptable, SSF } from '@e965/xlsx';
import * as codePages from '@e965/xlsx/dist/cpexcel';

const MAX_COLUMNS = 500;
const DAY = 86_400_000;

// Excel before 1997 wrote text in the code page of its computer.
set_cptable(codePages);

/**
 * Formulas are never run: a cell has the value that was saved with it.
 * @param {Uint8Array} bytes
 * @returns {Reply<Sheet[]>}
 */
export function open(bytes) {
  const only = { cellFormula: false, cellHTML: false, cellText: false, cellNF: true };
  const book = read(bytes, { ...only, dense: true, UTC: true });
  const isFrom1904 = Boolean(book.Workbook?.WBProps?.date1904);
  const dayZero = isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const sheets = Object.entries(book.Sheets).map(([name, sheet]) => {
    /** @type {(CellObject | undefined)[][]} */
    const data = sheet['!data'] ?? [];
    const rows = data.flatMap((cells, index) => {
      const values = Array.from(cells.slice(0, MAX_COLUMNS), (cell) => valueOf(cell, dayZero));
      return values.some((value) => value !== '') ? { line: index + 1, values } : [];
    });
    return { name, isFrom1904, rows };
  });
  return { parsed: sheets };
}

/**
 * @param {CellObject | undefined} cell
 * @param {number} dayZero
 */
function valueOf(cell, dayZero) {
  if (cell?.t === 'e') return '#ERROR';
  if (cell?.v instanceof Date) return isoDay(cell.v.getTime());
  if (typeof cell?.v !== 'number') return typeof cell?.v === 'string' ? cell.v : '';
  if (typeof cell.z !== 'string' || !SSF.is_date(cell.z)) return cell.v;
  return cell.v < 1 ? '' : isoDay(dayZero + cell.v * DAY);
}

/** @param {number} time With a time of day it is a fraction, which can fall a hair short of midnight. */
function isoDay(time) {
  const date = new Date(time + 500);
  return Number.isNaN(date.getTime()) ? '#DATE' : date.toISOString().slice(0, 10);
}
