import '../../bin/require-node.js';
import '../../bin/end-with-npm.js';
import { pathToFileURL } from 'node:url';
import { bin, install } from './run.js';

// `nx`, for npm's scripts. A fresh clone has no Nx until the packages are installed.
install();
await import(pathToFileURL(bin('nx')).href);
