import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Every file at or under a path.
 * @param {string} path
 * @returns {string[]}
 */
export function filesIn(path) {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) return [];
  if (!found.isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/** Changes when any of the source under these paths does. Tests and `output` are not source. */
export function fingerprint(paths, output) {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesIn)) {
    if (/\.(test|spec|contract)\.tsx?$/.test(file) || file.startsWith(join(output))) continue;
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export function readJson(file) {
  try {
    return JSON.parse(readFileSync(file, 'utf8'));
  } catch {
    return undefined;
  }
}
