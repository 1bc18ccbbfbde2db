import { Command } from 'commander';
import { version } from '../../../package.json';
import { importCommand } from './imports/import.command';
import { inspectCommand } from './statements/inspect.command';
import { resetPasswordCommand } from './members/reset-password.command';
import { startCommand } from './server/start.command';
import { backupCommand } from './storage/backup.command';
import { dbCommand } from './storage/db.command';
import { doctorCommand } from './storage/doctor.command';
import { restoreCommand } from './storage/restore.command';

/** Each command loads its code when it runs, so that none pays for another's. */
const COMMANDS: readonly Command[] = [
  startCommand,
  inspectCommand,
  importCommand,
  backupCommand,
  restoreCommand,
  doctorCommand,
  dbCommand,
  resetPasswordCommand,
];

export function program(): Command {
  const outlay = new Command('outlay')
    .description('An expense tracker for a household')
    .version(version);
  COMMANDS.forEach((command) => outlay.addCommand(command));
  return outlay;
}
