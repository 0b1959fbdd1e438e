// What users stored with a release must open whole in every later one. That release wrote each file in
// `stored/version-1/`, and `data/` has what it read from them. They are never written again.
import { readdirSync, readFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import rc7Tables from '../generated/tables/rc7.json';
import { write, yini } from './test-support/command';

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

// The second release wrote the file in each folder of `stored/version-2/`, with settings where it needs them.
describe('of the second release', () => {
  const SECOND = join(__dirname, 'stored/version-2');
  const dataOf = (name: string) => readFileSync(join(SECOND, 'data', `${name}.json`), 'utf8');
  const fileOf = (name: string) =>
    join(
      SECOND,
      name,
      readdirSync(join(SECOND, name)).find((file) => file !== '.yinilint.yini')!,
    );
  const NAMES = readdirSync(join(SECOND, 'data')).map((file) => parse(file).name);

  test.each(NAMES.filter((name) => name !== 'mended'))('%s gives the data that it gave', (name) => {
    expect(yini(['parse', fileOf(name)])).toMatchObject({ status: 0, stdout: dataOf(name) });
  });

  test('the mark of an upgrade still keeps a second run from doubling backslashes', () => {
    const text = readFileSync(fileOf('upgraded'), 'utf8');
    write('marked.yini', text);
    expect(yini(['upgrade', 'marked.yini', '--to', 'rc7']).stdout).toBe(text);
  });

  test('the settings under ^ Files still hold for lint', () => {
    expect(yini(['lint', fileOf('upgraded')]).status).toBe(0);
    expect(yini(['lint', fileOf('upgraded'), '--preset', 'strict']).status).toBe(1);
  });

  test('a comma that it put before an item, which RC.7 forbids, is mended by upgrade', () => {
    expect(yini(['parse', fileOf('mended')]).stderr).toContain('yini upgrade --to rc7');
    write('mended.yini', yini(['upgrade', fileOf('mended'), '--to', 'rc7']).stdout);
    expect(yini(['parse', 'mended.yini', '--spec', 'rc7']).stdout).toBe(dataOf('mended'));
  });

  test('the tables keep every field of format 1', () => {
    const KEYED = /\.(codes|variants|spellings|words|quoted|escapes|characters|details)$/;
    const fieldsOf = (value: unknown, path: string): string[] => {
      if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(item, `${path}[]`));
      return Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(
        ([key, inner]) => {
          const field = `${path}.${KEYED.test(path) ? '*' : key}`;
          return [field, ...fieldsOf(inner, field)];
        },
      );
    };
    const fields = new Set(fieldsOf(rc7Tables, ''));
    const released = readFileSync(join(SECOND, 'table-fields.txt'), 'utf8').trim().split('\n');
    expect(rc7Tables.format).toBe(1);
    expect(released.filter((field) => !fields.has(field))).toEqual([]);
  });
});
