import { open, rename } from 'node:fs/promises';
import { dirname } from 'node:path';

/** Renames a finished file or folder, and flushes the rename so that it survives a power cut. */
export async function publish(draft: string, path: string): Promise<void> {
  await rename(draft, path);
  // Windows cannot open a folder, and needs no such step.
  if (process.platform === 'win32') return;
  const folder = await open(dirname(path));
  await folder.sync().finally(() => folder.close());
}
