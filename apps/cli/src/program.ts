import { Command } from 'commander';
import { version } from '../../../package.json';
import { inspectCommand } from './statements/inspect.command';

/** Each command loads its code when it runs, so that none pays for another's. */
const COMMANDS: readonly Command[] = [inspectCommand];

export function program(): Command {
  const outlay = new Command('outlay')
    .description('An expense tracker for a household')
    .version(version);
  COMMANDS.forEach((command) => outlay.addCommand(command));
  return outlay;
}
