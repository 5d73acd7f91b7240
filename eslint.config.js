import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

export default defineConfig(
  globalIgnores(['**/dist', '**/coverage']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['**/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
    },
  },
  {
    // What the library dialects load.
    files: [
      'packages/compat/src/*.ts',
      'packages/contract/src/internal/{base-iterator,print,show}.ts',
    ],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...[
          'ChainExpression',
          ...['??', '??=', '&&=', '||='].map((operator) => `[operator='${operator}']`),
          'PropertyDefinition[declare=false]',
          'PrivateIdentifier',
          'StaticBlock',
        ].map((selector) => ({ selector, message: 'webpack 4 cannot parse this.' })),
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\.|@lifofifo/)',
              message: 'Published packages use no Node.js module and no third-party code.',
            },
            { regex: '^\\..*/src(/|$)', message: 'Import another package by its name.' },
          ],
        },
      ],
    },
  },
);
