// What users stored with a release must open whole in every later one. That release wrote each file in
// `stored/version-1/`, and `data/` has what it read from them. They are never written again.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { yini } from './test-support/command';

const STORED = join(__dirname, 'stored/version-1');
const FILES = readdirSync(STORED).filter((name) => name.includes('.'));

test('every file has its data, and all data its file', () => {
  expect(FILES.length).toBeGreaterThan(0);
  expect(readdirSync(join(STORED, 'data'))).toEqual(
    FILES.map((file) => `${parse(file).name}.json`),
  );
});

test.each(FILES)('%s gives the data that it gave, with no warning', (file) => {
  expect(yini(['parse', '--quiet', join(STORED, file)])).toEqual({
    status: 0,
    stdout: readFileSync(join(STORED, 'data', `${parse(file).name}.json`), 'utf8'),
    stderr: '',
  });
});

test('lint settings switch off the rules that they did', () => {
  const file = join(STORED, 'lint/app.yini');
  const findings = (...flags: string[]) =>
    JSON.parse(yini(['lint', file, '--format', 'json', ...flags]).stdout).issues.map(
      ({ ruleName }: { ruleName: string }) => ruleName,
    );
  expect(findings()).toEqual(['quoted-literal']);
  expect(findings('--enable', 'blank-value')).toEqual(['blank-value', 'quoted-literal']);
});
