import { open, rename } from 'node:fs/promises';
import { dirname } from 'node:path';

/** Gives finished work its real name, in a way that outlasts a power cut. */
export async function publish(draft: string, path: string): Promise<void> {
  await rename(draft, path);
  // Windows cannot open a folder, and needs no such step.
  if (process.platform === 'win32') return;
  const folder = await open(dirname(path));
  await folder.sync().finally(() => folder.close());
}
