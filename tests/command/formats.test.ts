// The commands on the small formats.
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { convert, detect, read as readText, write as writeText } from '../../src/api/formats';
import { parseDocument } from '../../src/api/edit';
import { formatOfFile, YINI_FORMAT } from '../../src/formats/registry';
import { errorOf } from '../../src/formats/test-support/small-formats';
import { writeAs } from '../../src/formats/write';
import { read, write, yini } from '../test-support/command';

const EXAMPLES = join(__dirname, '../../examples');
const examples = readdirSync(EXAMPLES, { withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map(({ name }) => ({
    name,
    text: readFileSync(join(EXAMPLES, name), 'utf8'),
  }));

test.each(examples)('$name is converted to YINI with the same data', ({ name, text }) => {
  expect(readText(convert(text, { fileName: name }), { from: 'yini' })).toEqual(
    readText(text, { fileName: name }),
  );
});

test.each(examples.filter(({ name }) => !['.jngl', '.env', '.properties'].includes(extname(name))))(
  '$name is told by its content',
  ({ name, text }) => {
    expect(detect(text)).toBe(formatOfFile(name)!.name);
  },
);

test('a doubt between formats is an error only where their data differs', () => {
  expect(readText('a:\n  - "b"\n')).toEqual({ a: ['b'] });
  expect(errorOf(() => readText('a: |\n  b\n  c\n'))).toBe('CONVERT-ambiguous-format');
});

test('text that would not read back is never handed out', () => {
  const careless = {
    ...YINI_FORMAT,
    load: () => ({ ...YINI_FORMAT.load(), write: () => 'a = 2' }),
  };
  expect(errorOf(() => writeAs(careless, { a: 1 }, {}, () => {}))).toBe(
    'CONVERT-does-not-read-back',
  );
  // Without its boolean the file is of the first edition, which allows no comment after code.
  const eve = parseDocument("[\n'a' :: True\n'b' :: 1 @ note\n];", { format: 'eve' });
  expect(errorOf(() => eve.delete('a'))).toBe('EDIT-would-break');
});

test.each(['yini', 'ini', 'simpledata'])(
  'half a surrogate pair is not written to %s, as no file could hold it',
  (to) => {
    expect(() => writeText({ a: '\ud800' }, { to })).toThrow(/U\+D800/);
  },
);

test('INI does not take the lines of a value for entries', () => {
  expect(() => readText('deps =\n    pytest>=1.0\n', { from: 'ini' })).toThrow(/go on over lines/);
});

test('UTF-32 is named', () => {
  write('wide.yini', Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]));
  expect(yini('parse wide.yini')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('UTF-32'),
  });
});

test('a setting goes through --option', () => {
  write('a.simpdat', 'def: 1\n');
  expect(yini('validate a.simpdat').status).toBe(0);
  expect(yini('validate a.simpdat --option profile=python').stderr).toContain('SIMPLEDATA-2.4');
  expect(yini('parse a.simpdat --option colour=red')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('profile'),
  });
  expect(writeText({}, { to: 'cowboy', settings: { type: 'config' } })).toBe('config\n');
});

test('new creates from a template, and never replaces', () => {
  expect(yini('new atlas --to eve --option template=default').status).toBe(0);
  expect(readText(read('atlas.eve'), { from: 'eve' })).toEqual({
    Define: null,
    Line1: 'Element1',
    Quit: 'Off',
  });
  expect(yini('new atlas.eve')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('EVE-8.3'),
  });
  expect(yini('new none/atlas.eve')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('EVE-8.2'),
  });
});

test.each([
  ['none.simpdat', 'SIMPLEDATA-6.1'],
  ['none.cowboy', 'COWBOY-6.1'],
])("the missing file %s has its format's code", (name, code) => {
  expect(yini(['get', name, 'a'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(code),
  });
});

test("explain shows the original's number", () => {
  expect(yini('explain SIMPLEDATA-6.2').stdout).toMatch(/In the original: +error 2/);
});

test('set, rename and delete keep the rest of the file', () => {
  write('a.mld', '// window\nint width: 1; // px\nbool old: true;\n');
  for (const line of ['set a.mld width 1280', 'rename a.mld width wide', 'delete a.mld old'])
    expect(yini(line).status).toBe(0);
  expect(read('a.mld')).toBe('// window\nint wide: 1280; // px\n');
});

test('a file whose format is only guessed is never written', () => {
  const text = '[db]\nport = 3306\nskip-networking\n';
  write('settings', text);
  const { status, stderr } = yini('set settings db.port 3307');
  expect([status, read('settings')]).toEqual([1, text]);
  expect(stderr).toContain('name it with --from');
});
