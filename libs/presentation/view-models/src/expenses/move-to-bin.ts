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
    undo: async () => {
      // The bin has them only once the server has heard of the deletion, which a read waits for.
      await expenses.list({ first: 1 });
      await bin.restore(item);
    },
  };
}
