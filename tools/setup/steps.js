import { compress } from '../build/compress.js';
import { bin, quietly, typescript } from './run.js';

/** A step runs when an input has changed since it last ran, or its output is gone. */
export const GENERATE_CLIENT = {
  title: 'Generating the database client',
  inputs: ['prisma/schema', 'prisma.config.ts'],
  output: 'libs/data/prisma/src/generated',
  run: () =>
    // Prisma would download its schema engine, which generating never runs. Any program will do.
    quietly([bin('prisma'), 'generate'], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }),
};

export const GENERATE = [
  GENERATE_CLIENT,
  {
    title: 'Generating the types of the GraphQL operations',
    inputs: ['tools/codegen', 'libs/presentation/graphql-api', 'libs/data/graphql-client/src'],
    output: 'libs/data/graphql-client/src/generated',
    run: () => quietly([...typescript('tools/codegen/main.ts'), '--keep-schema']),
  },
];

const BUILD_SERVER = {
  title: 'Building the server',
  inputs: ['package.json', 'tsconfig.base.json', 'tools/build', 'apps/api', 'apps/cli', 'libs'],
  output: 'dist/outlay.js',
  run: () => quietly(['tools/build/server.js']),
};

const BUILD_WEB_APP = {
  title: 'Building the web app',
  inputs: [
    'tsconfig.base.json',
    'tools/build',
    'apps/web/next.config.ts',
    'apps/web/public',
    'apps/web/src',
    'libs/data/browser',
    'libs/data/graphql-client',
    'libs/di',
    'libs/domain',
    'libs/presentation/ui',
    'libs/presentation/view-models',
  ],
  output: 'apps/web/out/404.html',
  run: async () => {
    await quietly([bin('next'), 'build', 'apps/web'], { NODE_ENV: 'production' });
    await compress('apps/web/out');
  },
};

export const BUILD = [...GENERATE, BUILD_SERVER, BUILD_WEB_APP];
