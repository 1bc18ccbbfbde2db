import type { Bin } from '@outlay/domain';
import type { Notice } from '../workspace';

/** The notice for something that has just gone to the bin, with the undo that brings it back. */
export async function latestDeletion(text: string, bin: Bin): Promise<Notice> {
  const [item] = await bin.list();
  return { text, undo: item && (() => bin.restore(item.id)) };
}
