import type { Settings } from '@outlay/domain';
import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const KEY_FILE = 'secret.key';

/** The operator's key, and the one in the data directory. */
export function secretKeysOf({ secretKeys = [], dataDir }: Settings): string[] {
  const file = join(dataDir, KEY_FILE);
  return [...secretKeys, ...(existsSync(file) ? [readFileSync(file, 'utf8').trim()] : [])];
}

/**
 * Only beside the embedded database. With an external one, the data directory may be gone at the
 * next start, and each process may have its own.
 */
export function makeMissingKey(settings: Settings): void {
  if (!settings.isDatabaseEmbedded || secretKeysOf(settings).length > 0) return;
  const file = join(settings.dataDir, KEY_FILE);
  writeFileSync(`${file}.new`, `${randomBytes(32).toString('hex')}\n`, {
    mode: 0o600,
    flush: true,
  });
  renameSync(`${file}.new`, file);
}
