import type { Role } from '@outlay/domain';
import type { Option } from '../forms';

export const ROLE_OPTIONS: readonly Option<Role>[] = [
  ['VIEWER', 'Viewer'],
  ['EDITOR', 'Editor'],
  ['OWNER', 'Owner'],
];

export const ROLE_MEANINGS: Readonly<Record<Role, string>> = {
  VIEWER: 'A viewer sees everything and changes nothing.',
  EDITOR: 'An editor adds, changes and deletes anything in the ledger.',
  OWNER: 'An owner also manages members and settings, and can delete the household.',
};
