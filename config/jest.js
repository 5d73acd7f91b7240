import { dirname, basename } from 'node:path';

const rootDir = process.cwd();
const isPublished = basename(dirname(rootDir)) === 'packages';

// Tests are transpiled, not type-checked. Private names and fields come out as they ship.
const tsconfig = {
  module: 'commonjs',
  target: 'ES2022',
  useDefineForClassFields: false,
  isolatedModules: true,
  allowJs: true,
  rootDir,
};

/**
 * Tests the workspace package in the current folder: its own source, against its siblings' builds.
 *
 * @type {import('jest').Config}
 */
export default {
  rootDir,
  testMatch: ['<rootDir>/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/heavy/'],
  transform: { '\\.ts$|testing.[\\w-]+\\.js$': ['ts-jest', { tsconfig }] },
  moduleNameMapper: { '^(\\..*)\\.js$': '$1' },
  // Turbo already runs a package on each core.
  maxWorkers: 1,
  testTimeout: 120_000,
  collectCoverage: isPublished,
  collectCoverageFrom: ['src/**/*.ts', '!**/{index,internal,portable}.ts'],
  // Failures and a summary. For the uncovered lines, pass --coverageReporters=text.
  reporters: [['summary', { summaryThreshold: 0 }]],
  coverageReporters: ['none'],
  coverageThreshold: {
    './src/**/*.ts': { branches: 100, functions: 100, lines: 100, statements: 100 },
  },
};
