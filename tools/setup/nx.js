import '../../bin/require-node.js';
import '../../bin/end-with-npm.js';
import { pathToFileURL } from 'node:url';
import { bin, install } from './run.js';

// `nx`, for npm's scripts. A fresh clone has no Nx until the packages are installed.
install();
// Nx starts a process for each plugin, which takes over half of a start with nothing to build.
if (process.env.npm_lifecycle_event === 'start') process.env.NX_ISOLATE_PLUGINS ??= 'false';
await import(pathToFileURL(bin('nx')).href);
