import { setUp } from '../setup/set-up.js';
import { BUILD } from '../setup/steps.js';

await setUp(BUILD);
