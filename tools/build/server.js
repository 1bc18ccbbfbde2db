import { bundle } from './bundle.js';

await bundle({ outlay: 'apps/cli/src/main.ts' }, 'dist');
