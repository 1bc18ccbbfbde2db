#!/usr/bin/env node
import './require-node.js';

await import('../dist/outlay.js');
