import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Where Outlay is installed. The same folder is found from the source and from a bundle. */
export function packageRoot(folder = import.meta.dirname): string {
  if (existsSync(join(folder, 'prisma', 'migrations'))) return folder;
  if (dirname(folder) === folder) throw new Error('prisma/migrations is missing. Install again.');
  return packageRoot(dirname(folder));
}
