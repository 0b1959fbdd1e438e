import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hasError, lineOf } from '../../conformance/case';
import { loadCases } from '../../conformance/file-access';
import { readYini } from '../reader';
import { firstErrorsOf, mutations } from '../test-support/first-errors';

const ROOT = join(__dirname, '../../..');

function compared({ text, mode, spec }) {
  const reading = readYini(text, { mode, spec });
  const errors = firstErrorsOf(reading, spec);
  const words = reading.diagnostics.map(({ message, help }) => `${message} ${help}`).join();
  const [main, stopped] = [errors.main, errors.stopped].map((each) => each && lineOf(each));
  return { text, main, stopped, override: errors.override, words };
}

describe('on 5,000 seeded mutations', () => {
  const refused = [...mutations()].map(compared).filter(({ main, stopped }) => main ?? stopped);
  const differences = refused.filter(({ main, stopped }) => main !== stopped);

  test('a reader that stops has the first error of the main reader, but for the override', () => {
    expect(refused.length).toBeGreaterThan(5000);
    expect(differences.filter(({ override }) => !override)).toEqual([]);
  });

  test('no message keeps a placeholder', () => {
    expect(refused.filter(({ words }) => /\{([a-z]{4,}|[A-Z_]{5,})\}/.test(words))).toEqual([]);
  });
});

test('the known failures of the ports are just the cases that the override names', () => {
  const differing = loadCases(join(ROOT, 'spec-tests/yini'))
    .filter(({ expected }) => hasError(expected))
    .flatMap(({ name, input, options: { mode, spec } }) => {
      const { main, stopped, override } = compared({ text: input, mode, spec });
      const isOfBytes = stopped === undefined;
      return isOfBytes || main === stopped ? [] : [override ? name : `${name}, not overridden`];
    });
  const known = readFileSync(join(ROOT, 'ports/known-failures.txt'), 'utf8').match(/^[^#\n]+/gm);
  expect(differing.sort()).toEqual(known.sort());
});

test.each(
  [
    ['brackets', 'a = [\n  [1,\n  2\n]', '2:3 error YINI-10.1a', '1:5 error YINI-10.1a'],
    ['triple quotes', 'a = ""x\ny"""', '1:5 error YINI-6.3', '1:7 error YINI-3.1'],
    ['late values', 'a =\n  b: 1\n}', '1:3 error YINI-3.1', '2:4 error YINI-4.3b'],
    ['old numbers', 'a = [#FF0000,\n  , 1]', '1:6 error YINI-7.4b', '2:3 error YINI-10.1b'],
    ['a hidden end', '^ A\na = /* x', '2:5 error YINI-3.3.2', '2:3 error YINI-8.2', 'strict'],
  ].map(([override, text, main, stopped, mode]) => ({ override, text, main, stopped, mode })),
)('the override is needed for $override', ({ mode, ...expected }) => {
  expect(compared({ text: expected.text, mode, spec: undefined })).toMatchObject(expected);
});

test.each([
  ["a = ['on", 'lenient', '1:6 error YINI-6.1a'],
  ['a = x', 'strict', '1:5 error YINI-4.3a'],
])('reading on in %j puts no error before the first', (text, mode, line) => {
  expect(compared({ text, mode, spec: undefined })).toMatchObject({ main: line, stopped: line });
});
