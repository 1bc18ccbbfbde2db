import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.{test,spec,contract}.{ts,tsx}'];

/** A library may import only what is listed for both of its tags. */
const MAY_IMPORT = {
  'layer:domain': [],
  'layer:di': ['layer:domain', 'layer:di'],
  'layer:application': ['layer:domain', 'layer:di'],
  'layer:data': ['layer:domain', 'layer:di'],
  'layer:presentation': ['layer:domain', 'layer:di', 'layer:presentation'],
  'layer:app': [
    'layer:domain',
    'layer:di',
    'layer:application',
    'layer:data',
    'layer:presentation',
    'layer:app',
  ],
  'layer:testing': ['*'],
  'runs:anywhere': ['runs:anywhere'],
  'runs:server': ['runs:anywhere', 'runs:server'],
  'runs:browser': ['runs:anywhere', 'runs:browser'],
};

export default defineConfig(
  globalIgnores(['**/{dist,generated,.cache,.next,.nx}/', 'apps/web/{out/,next-env.d.ts}']),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [ts.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname },
    },
    plugins: { '@nx': nx },
    rules: {
      '@nx/enforce-module-boundaries': [
        'error',
        {
          depConstraints: Object.entries(MAY_IMPORT).map(
            ([sourceTag, onlyDependOnLibsWithTags]) => ({
              sourceTag,
              onlyDependOnLibsWithTags,
            }),
          ),
        },
      ],
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['libs/{domain,application,data}/**/*.ts'],
    ignores: ['**/*.module.ts', ...TESTS],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ['@nestjs/*', '@outlay/di-nest'],
              message: 'Only a *.module.ts file knows Nest.',
            },
          ],
        },
      ],
    },
  },
  { files: ['**/*.tsx'], extends: [reactHooks.configs.flat.recommended] },
  { files: TESTS, extends: [ts.configs.recommended] },
);
