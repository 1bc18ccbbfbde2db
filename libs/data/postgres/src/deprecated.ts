import { checkIntegrity } from './doctor/check-integrity';
import { openDatabaseExclusively, openDatabaseShared } from './open-database';

/** @deprecated Use `checkIntegrity`. */
export const examine = checkIntegrity;
/** @deprecated Use `openDatabaseExclusively`. */
export const ownDatabase = openDatabaseExclusively;
/** @deprecated Use `openDatabaseShared`. */
export const visitDatabase = openDatabaseShared;
