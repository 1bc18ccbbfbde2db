#!/usr/bin/env node
import './require-node.js';
import './end-with-npm.js';
import { existsSync } from 'node:fs';

// The package comes built. A fresh clone does not.
if (!existsSync(new URL('../dist/outlay.js', import.meta.url))) {
  (await import('../tools/setup/run.js')).build();
}
await import('../dist/outlay.js');
