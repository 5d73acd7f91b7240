import shared from './jest.js';

/**
 * The tests in `test/heavy`, which are slow, measure memory, or run the build. They add nothing to coverage.
 *
 * @type {import('jest').Config}
 */
export default {
  ...shared,
  testMatch: ['<rootDir>/test/heavy/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/'],
  collectCoverage: false,
};
