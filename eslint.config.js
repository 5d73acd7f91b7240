import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const SHIPPED = ['packages/*/src/**/*.ts', 'common/src/**/*.ts'];

const forbid = (...syntax) => ({ 'no-restricted-syntax': ['error', ...syntax] });

/** Only these private names, and only as fields: a bundler transpiles each one to a slow WeakMap. */
const privateNames = (pattern) => ({
  selector: `PrivateIdentifier:not([name=/^(${pattern})$/]), MethodDefinition > PrivateIdentifier`,
  message:
    'A public class has one private name, #store. Everything behind it has ordinary members.',
});

const longArrays = {
  selector: "NewExpression[callee.name='Array']",
  message: 'Past 2²⁵ slots that is a slow dictionary. Use newArray() or newSlots().',
};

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
      // What was caught is passed on as it is.
      '@typescript-eslint/prefer-promise-reject-errors': ['error', { allowThrowingUnknown: true }],
    },
  },
  {
    files: SHIPPED,
    rules: forbid(privateNames('store'), longArrays),
  },
  {
    files: ['common/src/{new-array,blocks/slots}.ts'],
    rules: forbid(privateNames('store')),
  },
  {
    // Their interfaces only reword the TSDoc of inherited members.
    files: [
      'packages/bounded/src/bounded-{deque,queue,stack}.ts',
      'packages/linked-{queue,stack}/src/linked-*.ts',
      'packages/priority-queue/src/priority-queue.ts',
    ],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^T$' }],
    },
  },
  { files: ['packages/linked-list/src/node.ts'], rules: forbid(privateNames('next|prev|owner')) },
  {
    // What the drop-in classes load.
    files: ['packages/compat/src/*.ts', 'common/src/{base-iterator,label,opaque,print,show}.ts'],
    rules: forbid(
      ...[
        'ChainExpression',
        ...['??', '??=', '&&=', '||='].map((operator) => `[operator='${operator}']`),
        'PropertyDefinition[declare=false]',
        'PrivateIdentifier',
        'StaticBlock',
      ].map((selector) => ({ selector, message: 'webpack 4 cannot parse this.' })),
    ),
  },
  {
    files: SHIPPED,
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
