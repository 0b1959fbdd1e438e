import { parseDocument } from './edit';

/** `⏎` stands for a line break, so that a case fits on a line. Each is also tried with CRLF. */
function expectEdit(
  before: string,
  edit: (document: ReturnType<typeof parseDocument>) => unknown,
  after: string,
  options = {},
) {
  for (const lineBreak of before.includes('⏎') ? ['\n', '\r\n'] : ['\n']) {
    const document = parseDocument(before.replaceAll('⏎', lineBreak), options);
    edit(document);
    expect(String(document).replaceAll(lineBreak, '⏎')).toBe(after);
  }
}

test.each([
  ["a = '😀' // note", 'a', 'x', "a = 'x' // note"],
  ["a = 'x'", 'a', "it's", `a = "it's"`],
  ['a = C"x"', 'a', 'one\ntwo', 'a = C"one\\ntwo"'],
  ['a = """x"""⏎', 'a', 'one\ntwo', 'a = """one⏎two"""⏎'],
  ['a = "x"⏎', 'a', '"\n^ B\nb = 1', 'a = """"⏎^ B⏎b = 1"""⏎'],
  ['a = 0xFF', 'a', 171, 'a = 0xAB'],
  ['a = 0x00ff', 'a', 10, 'a = 0x000a'],
  ['a = %101', 'a', -2, 'a = -%10'],
  ['a = 0z2E', 'a', 22, 'a = 0z1X'],
  ['a = 0xFF', 'a', 1.5, 'a = 1.5'],
  ['a = #336699  // hex', 'a', 255, 'a = #0000FF  // hex'],
  ['a = #336699  // hex', 'a', 'red', 'a = "red"  // hex'],
  ['a = ON', 'a', false, 'a = OFF'],
  ['a = Yes', 'a', false, 'a = No'],
  ['a = // none', 'a', 1, 'a = 1 // none'],
  ['a = "x" +⏎  "y" // z', 'a', 'w', 'a = "w" // z'],
  ['a = { hex:12 }', 'a.hex', 13, 'a = { hex:13 }'],
  ['a = 1⏎a = 2', 'a', 3, 'a = 3⏎a = 2'],
  ['^ A⏎b = 1 // one⏎c = 2⏎', 'A', { b: 1, d: 3 }, '^ A⏎b = 1 // one⏎d = 3⏎'],
])('set changes a value: %s', (before, path, value, after) => {
  expectEdit(before, (document) => document.set(path, value), after);
});

test.each([
  [
    '^ A⏎  name = 1⏎  id   = 2 // two⏎⏎// B⏎^ B⏎',
    'A.x',
    3,
    '^ A⏎  name = 1⏎  id   = 2 // two⏎  x    = 3⏎⏎// B⏎^ B⏎',
  ],
  ["a='x'", 'b', 'y', "a='x'⏎b='y'"],
  ['^ A⏎^^ B⏎/END⏎', 'A.x', 1, '^ A⏎x = 1⏎^^ B⏎/END⏎'],
  ['@yini⏎⏎// about A⏎^ A⏎', 'x', 1, '@yini⏎⏎x = 1⏎⏎// about A⏎^ A⏎'],
  ['a = 1 /* one⏎two */⏎', 'b', 2, 'a = 1 /* one⏎two */⏎b = 2⏎'],
  ['', 'A.B.c', 1, '^ A⏎⏎^^ B⏎c = 1⏎'],
  ['// nothing⏎/END⏎', 'A.b', 1, '// nothing⏎^ A⏎b = 1⏎/END⏎'],
  [
    '< A⏎⏎  << B⏎  b = 1⏎  --c = 2⏎⏎/END⏎',
    'A.C.D.e',
    1,
    '< A⏎⏎  << B⏎  b = 1⏎  --c = 2⏎⏎  << C⏎⏎    <<< D⏎    e = 1⏎⏎/END⏎',
  ],
  ['^1 A⏎a = 1⏎// about B⏎^1 B⏎', 'A.C.c', 1, '^1 A⏎a = 1⏎^2 C⏎c = 1⏎// about B⏎^1 B⏎'],
  ['^ A⏎^ A⏎b = 1⏎', 'A.C.c', 1, '^ A⏎^^ C⏎c = 1⏎^ A⏎b = 1⏎'],
  ['a = 1⏎', '`my key`[0].b', 1, 'a = 1⏎`my key` = [{ b: 1 }]⏎'],
  ['a = []', 'a[0]', 1, 'a = [1]'],
  ['a = {}', 'a.b', 1, 'a = { b: 1 }'],
  ["a = ['x','y']", 'a.2', 'z', "a = ['x','y','z']"],
  ['a = [⏎  1 // one⏎]', 'a[1]', 2, 'a = [⏎  1, // one⏎  2⏎]'],
  ['a = [⏎  1,⏎]', 'a[1]', 2, 'a = [⏎  1,⏎  2,⏎]'],
  ['a = [ 1⏎    , 2⏎    ]', 'a[2]', 3, 'a = [ 1⏎    , 2⏎    , 3⏎    ]'],
  ['a = [⏎  // none⏎]', 'a[0]', 1, 'a = [⏎  // none⏎    1⏎]'],
  ['a = {⏎  id:   1,⏎  name: 2⏎}', 'a.x', 3, 'a = {⏎  id:   1,⏎  name: 2,⏎  x:    3⏎}'],
])('set adds an entry: %s', (before, path, value, after) => {
  expectEdit(before, (document) => document.set(path, value), after);
});

test.each([
  ['// one⏎a = 1 // a⏎// two⏎b = 2⏎', 'a', '// two⏎b = 2⏎'],
  ['#!/bin/yini⏎--off = 1⏎a = 1⏎b = 2', 'a', '#!/bin/yini⏎--off = 1⏎b = 2'],
  ['// yini-schema: s.json⏎a = 1⏎', 'a', '// yini-schema: s.json⏎'],
  ['a = 1⏎b = [⏎2⏎]', 'b', 'a = 1'],
  ['^ A⏎a = 1⏎⏎// B⏎^ B⏎b = 1⏎^^ C⏎--x⏎⏎// D⏎^ D⏎', 'B', '^ A⏎a = 1⏎⏎// D⏎^ D⏎'],
  ['^ A⏎^^ B⏎b = 1⏎/END⏎', 'A.B', '^ A⏎/END⏎'],
  ['a = [1, 2, 3]', 'a[0]', 'a = [2, 3]'],
  ['a = [1, 2, 3]', 'a[2]', 'a = [1, 2]'],
  ['a = { b: 1 }', 'a.b', 'a = {}'],
  ['a = [⏎  1, // one⏎  // last⏎  2 // two⏎]', 'a[1]', 'a = [⏎  1 // one⏎]'],
  ['a = [⏎  1, // one⏎  2 // two⏎]', 'a[0]', 'a = [⏎  2 // two⏎]'],
  ['a = [⏎  1, 2, // low⏎  3⏎]', 'a[1]', 'a = [⏎  1, // low⏎  3⏎]'],
])('delete: %s', (before, path, after) => {
  expectEdit(before, (document) => document.delete(path), after);
});

test('rename changes only the name', () => {
  expectEdit(
    '^A // x⏎b  = { c: 1 }',
    (document) => document.rename('A.b.c', 'd e').rename('A.b', 'on').rename('A', '_'),
    '^ _ // x⏎on  = { `d e`: 1 }',
  );
});

test('the lists of the edition rc5 are edited too', () => {
  const rc5 = { spec: 'rc5' };
  expectEdit('a: 1,⏎ 2', (document) => document.set('a[2]', 3), 'a: 1,⏎ 2, 3', rc5);
  expectEdit('a: 1, 2', (document) => document.delete('a[0]').delete('a[0]'), 'a = []', rc5);
});

test.each([
  [
    'a = 1\na = 2',
    (document) => document.delete('a'),
    'EDIT-shadowed-duplicate',
    /again on line 2/,
  ],
  [
    '^ A\n^ A',
    (document) => document.rename('A', 'B'),
    'EDIT-shadowed-duplicate',
    /again on line 2/,
  ],
  [
    'a = 1\nb = 2',
    (document) => document.rename('a', 'b'),
    'EDIT-name-taken',
    /b exists already \(line 2\)/,
  ],
  [
    '^ App\nport = 1',
    (document) => document.get('App.prot'),
    'EDIT-missing-path',
    /did you mean App.port\?/,
  ],
  [
    'a = [1]',
    (document) => document.set('a[2]', 1),
    'EDIT-missing-path',
    /length of the list is 1/,
  ],
  ['a = 1', (document) => document.set('a.b', 1), 'EDIT-missing-path', /a is a number/],
  [
    '\na = "1"',
    (document) => document.getNumber('a'),
    'EDIT-wrong-type',
    /a is a string, not a number \(line 2\)/,
  ],
  ['^ A', (document) => document.set('A', 1), 'EDIT-not-editable', /is a section/],
  [
    '^ A\nb = 1',
    (document) => document.set('A', { b: 2, c: NaN }),
    'CONVERT-unsupported-value',
    /NaN at A.c/,
  ],
  ['a = 1', (document) => document.get('a..b'), 'EDIT-malformed-path', /not a path/],
  ['a = oops\nb = 1', (document) => document.set('b', 2), 'YINI-4.3a', /needs quotes \(line 1\)/],
])('a refusal changes nothing: %j (%#)', (text, action, code, message) => {
  const document = parseDocument(text);
  expect(() => action(document)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
  expect(String(document)).toBe(text);
});

test('an edit that strict mode would refuse is refused', () => {
  const document = parseDocument('^ A\n/END\n', { strictMode: true });
  expect(() => document.set('B.b', 1)).toThrow(/would break the file.*YINI-13.1.3a/);
});

test('reads by path', () => {
  const document = parseDocument('^ `A.b`\nn = 9007199254740993\nl = [{ s: "😀", t: on }]\n');
  expect(document.getInteger('`A.b`.n')).toBe(9007199254740993n);
  expect(() => document.getNumber('`A.b`.n')).toThrow(/too large/);
  expect(document.getBoolean(['A.b', 'l', 0, 't'])).toBe(true);
  expect([
    document.has('["A.b"].l[0]'),
    document.has('constructor'),
    document.has('`A.b`.l.length'),
  ]).toEqual([true, false, false]);
  expect(document.get('nope', { default: null })).toBeNull();
  expect(document.rangeOf('`A.b`.l[0].t').start).toEqual({ offset: 48, line: 3, column: 19 });
});

test('a command string makes room for a comma, or keeps a closer off its line', () => {
  const list = parseDocument('a = [\n    command"""\n    x\n    """\n]\n', { spec: 'rc7' });
  expect(String(list.set('a[1]', 2))).toBe('a = [\n    "x",\n    2\n]\n');
  const object = parseDocument('a = { k: b"""\nx\n""", m: 2 }\n', { spec: 'rc8-draft' });
  expect(object.delete('a.m').data).toEqual({ a: { k: 'x' } });
});
