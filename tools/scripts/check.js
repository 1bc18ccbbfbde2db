import { bin, node } from '../setup/run.js';
import { setUp } from '../setup/set-up.js';
import { GENERATE } from '../setup/steps.js';

// Each check is a target in tools/project.json. Nx skips those whose inputs have not changed.
await setUp(GENERATE);
process.exitCode = await node([
  bin('nx'),
  'run-many',
  '--projects=tools',
  '--targets=wiring,types,lint,format,generated,schema,unused,docs,production',
  '--output-style=static-failures-only',
  ...process.argv.slice(2),
]);
