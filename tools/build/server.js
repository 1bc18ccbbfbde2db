import { writeFileSync } from 'node:fs';
import { readJson } from '../setup/files.js';
import { bundle } from './bundle.js';
import { licencesOf } from './licences.js';

/** Nest loads these only for features that we do not use. */
const UNUSED_PEERS = [
  '@apollo/subgraph',
  '@fastify/multipart',
  '@fastify/view',
  '@mercuriusjs/gateway',
  '@nestjs/microservices',
  '@nestjs/platform-express',
  '@nestjs/websockets',
  'class-transformer',
  'class-validator',
  'ts-morph',
];

// Packages go into the bundle too: loading their files one by one took most of a start.
// Only `dependencies`, which hold native code, stay outside.
const inputs = await bundle({ outlay: 'apps/cli/src/main.ts' }, 'dist', {
  external: [...Object.keys(readJson('package.json').dependencies), ...UNUSED_PEERS],
  // First in every chunk, since Nest's decorators run as their chunk loads.
  inject: ['reflect-metadata'],
  // CommonJS packages ask for Node's own modules with it.
  banner: {
    js: "const require = process.getBuiltinModule('module').createRequire(import.meta.url);",
  },
  define: { 'process.env.NODE_ENV': '"production"' },
});

writeFileSync('dist/LICENSES.txt', licencesOf(inputs));
