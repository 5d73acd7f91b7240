import shared from '../config/jest.js';

export default {
  ...shared,
  globalSetup: '<rootDir>/support/setup.ts',
  globalTeardown: '<rootDir>/support/teardown.ts',
  // The test files share one installed project.
  maxWorkers: 1,
  testTimeout: 600_000,
};
