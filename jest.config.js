const { env } = require('node:process');

/** Tests are transpiled only; `npm run typecheck` judges the source. */
module.exports = {
  roots: ['src', 'tools', 'spec-tests', 'tests'].filter((root) =>
    require('node:fs').existsSync(root),
  ),
  testMatch: ['**/*.test.ts'],
  // Some tests need Java, Chromium or other programs, which `make test` must not.
  testPathIgnorePatterns: [
    ...(env.WITH_JAVA === '1' ? [] : ['\\.java\\.test\\.ts$']),
    ...(env.WITH_OWNERS === '1' ? [] : ['\\.owners\\.test\\.ts$']),
    ...(env.WITH_PORTS === '1' ? [] : ['\\.ports\\.test\\.ts$']),
    ...(env.WITH_BROWSER === '1' ? [] : ['\\.browser\\.test\\.ts$']),
  ],
  // A run of all tests must draw each code.
  setupFilesAfterEnv: ['<rootDir>/tests/test-support/record-codes.ts'],
  reporters: ['default', '<rootDir>/tests/test-support/undrawn-codes.js'],
  // By itself jest leaves a core idle, which on two cores is half the machine.
  maxWorkers: '100%',
  // In jest's sandbox each look-up of a global is a call into Node. As parameters of a module they are free.
  sandboxInjectedGlobals:
    'Array Object Number String Boolean Map Set WeakMap Math JSON RegExp'.split(' '),
  // Only a hang should reach this, even on a slow and busy machine.
  testTimeout: 120_000,
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        diagnostics: false,
        tsconfig: {
          target: 'ES2022',
          module: 'commonjs',
          esModuleInterop: true,
          isolatedModules: true,
          useDefineForClassFields: false,
        },
      },
    ],
  },
};
