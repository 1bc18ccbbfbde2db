import { relative } from 'node:path';
import { ROOT } from '../setup/run.js';

// npm runs this before it packs Outlay or installs it from git, and both need the built product.
// It also runs it after an install in a clone, which does not.
const { npm_command: command, INIT_CWD: startedIn = ROOT } = process.env;
const isInClone = !relative(ROOT, startedIn).startsWith('..');

if (!(isInClone && ['install', 'ci'].includes(command))) await import('./build.js');
