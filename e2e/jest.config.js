import shared from '../config/jest.js';

export default {
  ...shared,
  globalSetup: '<rootDir>/support/setup.ts',
  globalTeardown: '<rootDir>/support/teardown.ts',
  testTimeout: 600_000,
};
