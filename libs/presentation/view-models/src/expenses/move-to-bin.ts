import type { Bin, Expenses } from '@outlay/domain';
import { counted } from '../formats';
import type { Notice } from '../workspace';

export async function moveToBin(
  ids: readonly string[],
  expenses: Expenses,
  bin: Bin,
): Promise<Notice> {
  const item = await expenses.delete(ids);
  return {
    text: `Moved ${counted(ids.length, 'expense')} to the bin.`,
    undo: () => bin.restore(item),
  };
}
