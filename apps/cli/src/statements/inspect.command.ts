import { Command } from 'commander';
import { withAnswerFlags, type AnswerFlags } from './answer-flags';

export const inspectCommand = withAnswerFlags(new Command('inspect'))
  .description('print what a statement holds; needs no server and stores nothing')
  .argument('<file>', 'CSV, Excel, ODS, PDF, OFX, QIF, CAMT.053 or MT940')
  .option('--json', 'print JSON')
  .action(async (file: string, flags: AnswerFlags & { json?: boolean }) => {
    const { inspect } = await import('./inspect');
    await inspect(file, flags);
  });
