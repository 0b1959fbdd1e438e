import { applyEdits } from '../../core/text/text-edit';
import { readYini } from '../reader';

test.each([
  ['host = localhost', 'host = "localhost"'],
  ['host = localhost" // note', 'host = "localhost" // note'],
  ['host = "localhost', 'host = "localhost"'],
  ['host = “localhost”', 'host = "localhost"'],
  ['host: localhost', 'host = "localhost"'],
  ['hosts: "a", "b"', 'hosts = ["a", "b"]'],
  ['ports [80, 443]', 'ports = [80, 443]'],
  ['ports = 80, 443', 'ports = [80, 443]'],
  ['ports = [80 443]', 'ports = [80, 443]'],
  ['ports = [80, 443}', 'ports = [80, 443]'],
  ['size = [{ w: 3', 'size = [{ w: 3 }]'],
  ['size = { w 3 }', 'size = { w: 3 }'],
  ['port = 80 ; note', 'port = 80 // note'],
  ['my-key = 1', '`my-key` = 1'],
  ['"key" = 1', 'key = 1'],
  ['[Server]', '^ Server'],
  ['^ My Server', '^ `My Server`'],
  ['^1Server', '^1 Server'],
  ["text = '''x'''", 'text = """x"""'],
  [`k = "abc'`, 'k = "abc"'],
  [`k = 'say "hi" now"`, `k = 'say "hi" now'`],
  ['"k": 1,', 'k = 1'],
  ['"k": [1, 2],', 'k = [1, 2]'],
  ['my-key: text', '`my-key` = "text"'],
  ['k = None', 'k = null'],
  ['k = command"make"', 'k = "make"'],
  ['ratio = 3.', 'ratio = 3.0'],
])('the help for %s shows %s', (line, fixed) => {
  expect(readYini(line).diagnostics.map(({ help }) => help)).toEqual([`write ${fixed}`]);
  expect(readYini(fixed).diagnostics).toEqual([]);
});

test.each([
  ['k =\n  "a",\n  "b"\n]\nz = 1', { k: ['a', 'b'], z: 1 }],
  ['k =\n  { a: 1 },\n  { a: 2 }\n]', { k: [{ a: 1 }, { a: 2 }] }],
  ['k =\n  a: 1,\n  b: 2\n}', { k: { a: 1, b: 2 } }],
  ['"k": [\n  1,\n  2\n],\nz = 1', { k: [1, 2], z: 1 }],
  ['k:\n  - a\n  - b c\n  - 3\nz = 1', { k: ['a', 'b c', 3], z: 1 }],
  ['k:\n- "a"\n- true', { k: ['a', true] }],
  ['k =\n  - a\n  - b', { k: ['a', 'b'] }],
  ['k = ""abc\ndef"""\nz = """1"""', { k: 'abc\ndef', z: '1' }],
  ['k = "abc\ndef"""\nz = 1', { k: 'abc\ndef', z: 1 }],
  ['k = ""\nabc def\n"""\nz = 1', { k: '\nabc def\n', z: 1 }],
  ['k = [""a\nb""", 2]', { k: ['a\nb', 2] }],
  ['k = """abc\ndef""\nz = """1"""', { k: 'abc\ndef', z: '1' }],
  ['k = b"""\n  say """hi"""\n  """\nz = 1', { k: 'say """hi"""', z: 1 }],
])('%j is one mistake, and its fix gives what was meant', (text, data) => {
  for (const engine of ['table', 'reference'] as const) {
    const { diagnostics } = readYini(text, { engine });
    expect(diagnostics.map(({ severity }) => severity)).toEqual(['error']);
    expect(readYini(applyEdits(text, [diagnostics[0].fix!]))).toMatchObject({
      data,
      diagnostics: [],
    });
  }
});

test.each([
  'k:\n  - name: a\n    port: 1\n  - name: b\nz = 1',
  '- a\n- b\n- c',
  'k = f"{a}"',
  'k = COMMAND"""\n  a\n  """',
])('%j is one mistake, with no fix that might change its meaning', (text) => {
  expect(readYini(text).diagnostics.map(({ fix }) => fix)).toEqual([undefined]);
});
