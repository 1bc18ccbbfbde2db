import { mapWithPauses, type CalendarDate, type DateOrder } from '@outlay/domain';
import type { Findings } from '../findings';
import { dateOrderOf } from './date-order';
import { dateIn, type DateHints, type DateReadings } from './dates';

/** Settles the order for all the cells, asking if it must, and returns how to read any of them. */
export async function readDateColumn(
  cells: readonly string[],
  clues: DateHints & { answer?: DateOrder; usual?: DateOrder; others?: readonly DateReadings[] },
  findings: Findings,
): Promise<(cell: string) => CalendarDate | undefined> {
  const dates = new Map<string, DateReadings>();
  const hints = { locale: clues.locale, isExpected: true };
  await mapWithPauses([...new Set(cells)], (cell) => {
    const readings = dateIn(cell, hints);
    if (readings) dates.set(cell, readings);
  });
  const { order, question } = dateOrderOf(dates, clues);
  findings.ask(question);
  return (cell) => dates.get(cell)?.[order];
}

export function notADate(cell: string): string {
  return cell === '' ? 'It has no date.' : `“${cell.slice(0, 40)}” is not a date like the others.`;
}

export function notAnAmount(cell: string): string {
  return cell === ''
    ? 'It has no amount.'
    : `“${cell.slice(0, 40)}” is not an amount like the others.`;
}
