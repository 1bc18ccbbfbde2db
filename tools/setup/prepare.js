import { relative } from 'node:path';
import { bin, build, node, ROOT } from './run.js';

// After an install in a clone, editors and test runners need the generated code.
// Packing Outlay, or installing it from git, needs the built product.
const { npm_command: command, INIT_CWD: startedIn = ROOT } = process.env;
const isInClone = !relative(ROOT, startedIn).startsWith('..');

if (isInClone && ['install', 'ci'].includes(command))
  node([bin('nx'), 'run-many', '-t', 'generate']);
else build();
