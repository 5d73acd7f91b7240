import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pathsToModuleNameMapper } from 'ts-jest';

// An `import` would first scan all of TypeScript for its exports, which takes half a second.
const ts = createRequire(import.meta.url)('typescript');

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const rootDir = process.cwd();
const isShipped = basename(dirname(rootDir)) === 'packages' || basename(rootDir) === 'common';

const { config: base } = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile);
const sources = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => `packages/${name}/src`);

// Tests are transpiled, not type-checked. Private names and fields come out as they ship.
const tsconfig = {
  module: 'commonjs',
  target: 'ES2022',
  useDefineForClassFields: false,
  isolatedModules: true,
  allowJs: true,
  rootDir: ROOT,
};

/**
 * Tests the workspace package in the current folder. It and its siblings run from source, so nothing
 * need be built first.
 *
 * @type {import('jest').Config}
 */
export default {
  rootDir,
  // `--watch` notices a change in any of these.
  roots: [rootDir, ...[...sources, 'common/src', 'testing'].map((path) => join(ROOT, path))],
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/heavy/'],
  transform: { '\\.ts$|testing.[\\w-]+\\.js$': ['ts-jest', { tsconfig }] },
  moduleNameMapper: {
    ...pathsToModuleNameMapper(base.compilerOptions.paths, { prefix: ROOT }),
    '^(\\..*)\\.js$': '$1',
  },
  // Turbo, which sets this variable, already runs a package on each core.
  maxWorkers: process.env.TURBO_HASH ? 1 : '100%',
  testTimeout: 120_000,
  collectCoverage: isShipped,
  // The files left out only re-export.
  collectCoverageFrom: ['src/**/*.ts', '!**/{base,index,internal}.ts'],
  // Failures and a summary. For the uncovered lines, pass --coverageReporters=text.
  reporters: [['summary', { summaryThreshold: 0 }]],
  coverageReporters: ['none'],
  coverageThreshold: {
    './src/**/*.ts': { branches: 100, functions: 100, lines: 100, statements: 100 },
  },
};
