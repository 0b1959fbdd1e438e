// JSON, YAML, TOML, XML and INI, through the library's doors.
import fc from 'fast-check';
import { convert, detect, read, write } from '../../api/formats';
import { exactJsonOf } from '../../conformance/exact-json';
import { isSameData } from '../../core/data/access';
import { YiniError } from '../../core/diagnostics/yini-error';
import { formatNamed } from '../registry';
import { awkwardData, SEEDED } from '../test-support/data';

const json = (from: string, text: string) => exactJsonOf(read(text, { from })).replace(/\s/g, '');
const faults = (from: string, text: string | Uint8Array) =>
  formatNamed(from)!
    .load()
    .open(text, {})
    .diagnostics.map(({ range: { start }, code }) => `${start.line}:${start.column} ${code}`);

test.each([
  ['json', '// note\n{ "b": 9007199254740993, "2": [1.5,], "__proto__": { "a": null } }'],
  ['yaml', 'b: 9007199254740993\n2: [1.5]\n__proto__:\n  a: ~\n'],
])('%s keeps digits, the order of keys and __proto__', (from, text) => {
  expect(json(from, text)).toBe('{"b":9007199254740993,"2":[1.5],"__proto__":{"a":null}}');
});

test('TOML keeps digits and order, and a date becomes its text', () => {
  expect(
    json('toml', 'b = 9_007_199_254_740_993\n2 = 1979-05-27T07:32:00.123456Z\n[[t]]\nx = 0xFF'),
  ).toBe('{"b":9007199254740993,"2":"1979-05-27T07:32:00.123456Z","t":[{"x":255}]}');
});

test('YAML expands aliases and merges, and reads `no` as text', () => {
  expect(read('a: &x { p: 1, q: no }\nb:\n  <<: *x\n  p: 2\n', { from: 'yaml' })).toEqual({
    a: { p: 1, q: 'no' },
    b: { p: 2, q: 'no' },
  });
});

test('YAML of several documents is a list on request, with the empty ones too', () => {
  const text = 'a: 1\n---\n---\n- b\n';
  const settings = { documents: 'list' };
  expect(read(text, { from: 'yaml', settings })).toEqual([{ a: 1 }, null, ['b']]);
  expect(convert('a: 1', { from: 'yaml', to: 'yaml', settings })).toBe('- a: 1\n');
  expect(() => read(text, { from: 'yaml' })).toThrow(
    expect.objectContaining({ help: expect.stringContaining('--option documents=list') }),
  );
});

test.each(['toml', 'yaml'])('the integer of %s has no negative zero, but its float has', (from) => {
  const text = from === 'toml' ? 'a = [-0, -0.0]' : 'a: [-0, -0.0]';
  expect(read(text, { from })).toEqual({ a: [0, -0] });
  expect(read(write({ a: -0 }, { to: from }), { from })).toEqual({ a: -0 });
});

test.each([
  ['<p><b>x</b> <i>y</i> <i>z</i></p>', { b: 'x', i: ['y', 'z'], '#text': '  ' }],
  ['<p>\n  <b>x</b>\n  <i>y</i>\n</p>', { b: 'x', i: 'y' }],
  [
    '<p xml:space="preserve"><b>\n<i/></b><u xml:space="default">\n  <i/>\n</u></p>',
    {
      '@xml:space': 'preserve',
      b: { i: '', '#text': '\n' },
      u: { '@xml:space': 'default', i: '' },
    },
  ],
])('XML tells the white space that is content from layout (%#)', (text, p) => {
  expect(read(text, { from: 'xml' })).toEqual({ p });
  const written = write({ p }, { to: 'xml' });
  expect(written).not.toContain('<entry');
  expect(read(written, { from: 'xml' })).toEqual({ p });
});

test.each([
  ['<a>x & y</a>', 6],
  ['<a>&lt; & y;</a>', 9],
  ['<a><!-- & --><b c="x&y"/>;</a>', 21],
])('XML names the bare ampersand in %s', (text, column) => {
  expect(() => read(text, { from: 'xml' })).toThrow(
    expect.objectContaining({ column, message: expect.stringContaining('ampersand') }),
  );
});

test('XML maps attributes, text, repeats, CDATA and entities', () => {
  const text = `<!DOCTYPE a [<!ENTITY who "W&#111;rld"><!ENTITY hi "Hello &who;">]>
    <a id="1"><b>&hi;</b><b lang="en"><![CDATA[<x>]]> &amp;</b><c/></a>`;
  expect(read(text, { from: 'xml' })).toEqual({
    a: { '@id': '1', b: ['Hello World', { '@lang': 'en', '#text': '<x> &' }], c: '' },
  });
});

test('XML is read in the encoding that it declares', () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1');
  expect(formatNamed('xml')!.load().open(bytes, {}).data).toEqual({ a: 'é' });
});

test('XML is written with one root, and hints for what it cannot say', () => {
  expect(write({ a: { '@id': 'x', one: ['1'], none: {} } }, { to: 'xml' })).toBe(
    `<?xml version="1.0" encoding="UTF-8"?>
<a id="x">
  <?yini list?>
  <one>1</one>
  <?yini object?>
  <none/>
</a>
`,
  );
  expect(write({ 'a b': 'c' }, { to: 'xml' })).toContain('<yini>\n  <entry key="a b">c</entry>');
});

test('INI has sections, dotted subsections, lists and quotes', () => {
  expect(
    read('top = 1\n[a.b]\nlist[] = x\nlist[] = y\nq = " z" ; note\n', { from: 'ini' }),
  ).toEqual({
    top: '1',
    a: { b: { list: ['x', 'y'], q: ' z' } },
  });
});

const doubling = (line: (n: number) => string) =>
  Array.from({ length: 40 }, (_, n) => line(n)).join('\n');

test.each([
  ['json', '{\n  "a": 1,\n  "a": 2 }', '3:3 CONVERT-duplicate-key'],
  ['json', '{ "😀": oops }', '1:8 CONVERT-malformed-input'],
  ['json', '[1e999]', '1:2 CONVERT-unsupported-input'],
  ['json', '['.repeat(100_000), '1:513 LIMIT-nesting-depth'],
  ['yaml', 'a: 1\nb: [1,\nc: }', '3:1 CONVERT-malformed-input'],
  ['yaml', 'a: 1\n---\nb: 2', '3:1 CONVERT-unsupported-input'],
  ['yaml', 'a: !!js/function x', '1:4 CONVERT-unsupported-input'],
  [
    'yaml',
    `a0: &a0 x\n${doubling((n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`)}`,
    'LIMIT-expansion',
  ],
  ['yaml', '~: 1\n"null": 2', '1:1 CONVERT-lossy-input'],
  ['yaml', 'a: 1\n---\n# nothing\n', '2:4 CONVERT-lossy-input'],
  ['yaml', '---\n---\na: 1', '1:4 CONVERT-lossy-input'],
  ['toml', 'a = 2024-02-30', '1:5 CONVERT-malformed-input'],
  ['toml', 'a = [2023-02-29T00:00:00Z]', '1:6 CONVERT-malformed-input'],
  ['toml', '\uFEFF\uFEFFa = 1', '1:1 CONVERT-malformed-input'],
  ['toml', 'a = 1\nb = \n', '2:5 CONVERT-malformed-input'],
  ['toml', `a = ${'['.repeat(100_000)}`, 'LIMIT-nesting-depth'],
  ['xml', '<a>\n<b></a>', '2:7 CONVERT-malformed-input'],
  [
    'xml',
    '<!DOCTYPE a [<!ENTITY e SYSTEM "other.xml">]>\n<a>&e;</a>',
    '2:4 CONVERT-unsupported-input',
  ],
  ['xml', '<!DOCTYPE a [<!ENTITY e "&e;">]>\n<a>&e;</a>', '2:4 CONVERT-unsupported-input'],
  [
    'xml',
    `<!DOCTYPE a [<!ENTITY e0 "x">${doubling((n) => `<!ENTITY e${n + 1} "&e${n};&e${n};">`)}]><a>&e40;</a>`,
    'LIMIT-expansion',
  ],
  ['xml', '<a>'.repeat(100_000), 'LIMIT-nesting-depth'],
  ['xml', '<a><b/><c/><b/></a>', '1:13 CONVERT-lossy-input'],
  ['xml', '<a>x<b/></a>', '1:2 CONVERT-lossy-input'],
  ['ini', '[a]\nno equals\n', '2:1 CONVERT-malformed-input'],
])('a fault in %s has its place (%#)', (from, text, expected) => {
  expect(faults(from, text)).toEqual([expect.stringContaining(expected)]);
});

test.each(['json', 'yaml', 'toml', 'xml', 'ini'])(
  '%s writes awkward data exactly, or names what it cannot',
  (to) => {
    fc.assert(
      fc.property(awkwardData, (data) => {
        let warnings = 0;
        const text = write(data, { to, lossy: true, onWarning: () => warnings++ });
        expect(isSameData(read(text, { from: to }), data)).toBe(warnings === 0);
      }),
      SEEDED,
    );
  },
);

test('what a target cannot hold is an error with its path and line, or with lossy a warning', () => {
  const text = '^ App\nport = 80\nproxy = null\n';
  expect(() => convert(text, { to: 'toml' })).toThrow(YiniError);
  expect(() => convert(text, { to: 'toml' })).toThrow(/null at App\.proxy \(line 3\)/);
  const warnings: string[] = [];
  expect(
    convert(text, { to: 'toml', lossy: true, onWarning: ({ code }) => warnings.push(code) }),
  ).toBe('[App]\nport = 80\n');
  expect(warnings).toEqual(['CONVERT-lossy-value']);
});

test('a list at the root needs a name', () => {
  expect(() => convert('[1]', { from: 'json' })).toThrow(/YINI cannot hold a list/);
  expect(convert('[1]', { from: 'json', root: 'items' })).toBe('items = [1]\n');
});

test.each([
  ['yini', '^ App\nport = 80\n'],
  ['json', '{ "a": [1] }'],
  ['yaml', 'server:\n  host: localhost\n'],
  ['toml', '[[servers]]\nport = 80\n'],
  ['xml', '<a><b>1</b></a>'],
  ['ini', '[server]\n; note\nhost = local host\n'],
])('%s is told by its content', (format, text) => {
  expect(detect(text)).toBe(format);
});
