import { lostSecrets } from '@outlay/api';
import type { Settings } from '@outlay/domain';

export async function reportLostSecrets(settings: Settings): Promise<void> {
  const lost = await lostSecrets(settings);
  if (lost.length === 0) return;
  console.log(
    'Some secrets were stored under a key that this installation lacks. Put the old secret.key in the data directory, or its text in OUTLAY_SECRET_KEY. Without it, these must be set up again:',
  );
  for (const advice of lost) console.log(`  ${advice}`);
}
