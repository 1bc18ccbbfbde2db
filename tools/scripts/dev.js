import { bin, node } from '../setup/run.js';
import { setUp } from '../setup/set-up.js';
import { GENERATE } from '../setup/steps.js';

await setUp(GENERATE);
process.exitCode = await node([bin('tsx'), 'watch', '--clear-screen=false', 'tools/dev/main.ts'], {
  // Work in progress has data of its own, away from a household's real records.
  env: { OUTLAY_DATA_DIR: process.env.OUTLAY_DATA_DIR || '.data' },
});
