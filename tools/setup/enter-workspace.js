import { ROOT } from './run.js';

process.chdir(ROOT);
