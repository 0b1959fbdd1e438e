import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { diagnose } from '../core/diagnostics/wording';
import { YINI_FORMAT } from '../formats/registry';
import { urlOfPath } from './file-access';
import { NamedSchemas } from './named-schemas';

const folder = mkdtempSync(join(tmpdir(), 'yini-schemas-'));
const urlOf = (name: string) => urlOfPath(join(folder, name));
const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
const naming = (target: string) => YINI_FORMAT.load().open(`// yini-schema: ${target}\n`, {});
const DOCUMENT = urlOf('app.yini');

beforeAll(() => {
  write('root.json', '{ "properties": { "Server": { "$ref": "a+b.yaml" } } }');
  write('a+b.yaml', 'properties:\n  host: {}\n  port: { type: integer }\n');
  write('broken.json', '{ "$ref": "absent.json" }');
});
afterAll(() => rmSync(folder, { recursive: true }));

test('a path of the data leads to its key in the file that describes it', () => {
  const { guide } = new NamedSchemas().schemaOf(naming('root.json'), DOCUMENT)!;
  expect(guide.at(['Server']).place?.url).toBe(urlOf('root.json'));
  expect(guide.at(['Server', 'port']).place).toMatchObject({
    url: urlOf('a+b.yaml'),
    range: { start: { line: 3, column: 3 }, end: { line: 3, column: 7 } },
  });
  expect(guide.at(['Server', 'other']).place).toBeUndefined();
});

test.each([
  ['root.json', ['root.json', 'a+b.yaml']],
  ['broken.json', ['broken.json', 'absent.json']],
  ['https://example.invalid/s.json', []],
  ['', []],
])('a document that names %j depends on %j', (target, names) => {
  expect(new NamedSchemas().filesOf(naming(target), DOCUMENT)).toEqual(names.map(urlOf));
});

test('a schema is kept until one of its files is forgotten', () => {
  const schemas = new NamedSchemas();
  const current = () => schemas.schemaOf(naming('root.json'), DOCUMENT);
  const first = current();
  expect(schemas.forget(urlOf('broken.json'))).toBe(false);
  expect(current()).toBe(first);
  expect(schemas.forget(urlOf('a+b.yaml').replace('+', '%2B'))).toBe(true);
  expect(current()).not.toBe(first);
});

test('a schema comment below the first value is not followed, and draws a warning', () => {
  const opened = YINI_FORMAT.load().open('a = 1\n// yini-schema: broken.json\n', {});
  const faults = new NamedSchemas().faultsIn(opened, DOCUMENT);
  expect(faults.map((fault) => diagnose(fault, 'warning', opened.source))).toMatchObject([
    { code: 'SCHEMA-misplaced-comment', range: { start: { line: 2 } } },
  ]);
});
