// A reporter that fails a run of all tests if none of them drew some code of grammar/codes.json.
const { mkdtempSync, readdirSync, readFileSync, rmSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { env, stderr } = require('node:process');
const catalogue = require('../../grammar/codes.json');

const FILTERS = ['testNamePattern', 'onlyChanged', 'onlyFailures', 'shard'];

module.exports = class UndrawnCodes {
  constructor(config) {
    this.isFiltered = config.testPathPatterns.isSet() || FILTERS.some((name) => config[name]);
  }

  /** The workers start later, so they inherit the variable. */
  onRunStart() {
    this.folder = env.DRAWN_CODES = mkdtempSync(join(tmpdir(), 'yini-codes-'));
  }

  onRunComplete(_, { testResults, numFailedTestSuites }) {
    const drawn = readdirSync(this.folder).flatMap((file) =>
      readFileSync(join(this.folder, file), 'utf8').split('\n'),
    );
    rmSync(this.folder, { recursive: true });
    // `make test-vscode` has other roots, and no filter.
    const hasCases = testResults.some(({ testFilePath }) => testFilePath.includes('spec-tests'));
    if (this.isFiltered || !hasCases || numFailedTestSuites > 0) return;
    const missing = Object.values(catalogue)
      .flatMap((family) => Object.values(family).map(({ code }) => code))
      .filter((code) => !drawn.includes(code));
    if (missing.length === 0) return;
    this.error = new Error(
      `No test draws ${missing.join(', ')}. Add a case, or a test that makes the source or the command report each.`,
    );
    stderr.write(`\nFAIL ${this.error.message}\n`);
  }

  getLastError() {
    return this.error;
  }
};
