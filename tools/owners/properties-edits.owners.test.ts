// What we write in a `.properties` file, as Java gets it. `make test-owners` runs this.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseDocument } from '../../src/api/edit';
import { read, write } from '../../src/api/formats';
import { awkwardValues, ORDINARY_VALUES } from './awkward-values';
import { OWNERS } from './readers';

const VALUES = [
  ...ORDINARY_VALUES,
  ...awkwardValues(Number(process.env.SEED ?? 1), Number(process.env.COUNT ?? 100)),
];

/** The last has no `a.b`, so that it is added. */
const OLD_LINES = [
  ...['a.b=old', 'a.b = old ', 'a.b:old', 'a.b old', '  a.b\told', 'a.b', 'a.b=', 'a.b=\\u00E9'],
  ...['a.b=one, \\\n  two', 'a.b \\\n  = old', 'a.\\\n  b=old', 'a.b=1\na.b=2', '! no a.b \\'],
];

const folder = mkdtempSync(join(tmpdir(), 'yini-properties-'));
afterAll(() => rmSync(folder, { recursive: true }));

function expectJavaToRead(trials: { text: string; meant: object }[]) {
  const files = trials.map((_, index) => join(folder, `${index}.properties`));
  files.forEach((file, index) => writeFileSync(file, trials[index].text));
  const readings = OWNERS.properties!(files).map((rows, index) => ({
    text: trials[index].text,
    meant: rows && Object.fromEntries(rows),
  }));
  expect(readings).toEqual(trials);
}

test('Java gets every value and key that is set, and all else unchanged', () => {
  const around = { first: '1', last: '2' };
  const documentOf = (line: string, settings = {}) =>
    parseDocument(`first=1\n${line}\nlast 2\n`, { format: 'properties', settings });
  const trials = VALUES.flatMap((value, index) => [
    ...OLD_LINES.map((line) => ({
      text: String(documentOf(line, index % 2 ? { keys: 'nested' } : {}).set('a.b', value)),
      meant: { ...around, 'a.b': value },
    })),
    { text: String(documentOf('').set([value], value)), meant: { ...around, [value]: value } },
  ]);
  const cut = parseDocument('a\\', { format: 'properties' }).set('a', 'b');
  expectJavaToRead([...trials, { text: String(cut), meant: { a: 'b' } }]);
});

test('Java gets nested keys, and escapes in which the line is continued, as we do', () => {
  const nested = { to: 'properties', settings: { keys: 'nested' } };
  const continued = [2, 3, 4, 5].flatMap((at) =>
    ['\\\n', '\\\r\n \t', '\\\n \\\n'].map((join) =>
      [...'\\u0041'].toSpliced(at, 0, join).join(''),
    ),
  );
  expectJavaToRead([
    ...VALUES.map((value) => ({
      text: write({ a: { b: value, c: [value, { d: value }] } }, nested),
      meant: { 'a.b': value, 'a.c[0]': value, 'a.c[1].d': value },
    })),
    ...continued
      .map((escape) => `k${escape}=${escape}b\n`)
      .map((text) => ({ text, meant: read(text, { from: 'properties' }) as object })),
  ]);
});
