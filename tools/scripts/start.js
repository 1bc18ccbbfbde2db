import { setUp } from '../setup/set-up.js';
import { BUILD } from '../setup/steps.js';

await setUp(BUILD);
process.argv.splice(2, 0, 'start');
await import('../../bin/outlay.js');
