import { format } from './edit';

test.each([
  [
    '  @yini   lenient⏎^A⏎a=1⏎⏎⏎⏎b   =   "x"+1⏎^^   B⏎c=⏎  /END',
    '@yini lenient⏎⏎^ A⏎a = 1⏎⏎b = "x" + 1⏎⏎    ^^ B⏎    c =⏎/END⏎',
  ],
  ['a={b=1,hex:2,c:[ 1,2, ],d:{ }}⏎', 'a = { b: 1, hex: 2, c: [1, 2], d: {} }⏎'],
  [
    'a = [1, // one⏎⏎⏎ 2, 3⏎ --4⏎ , {x:1,⏎y:2},⏎⏎]⏎',
    'a = [⏎    1, // one⏎⏎    2, 3,⏎    --4⏎    {⏎        x: 1,⏎        y: 2⏎    }⏎]⏎',
  ],
  [
    '^ A⏎a = 1   # one⏎--b = 2⏎// about B⏎^^ B⏎; last⏎',
    '^ A⏎a = 1 # one⏎--b = 2⏎⏎    // about B⏎    ^^ B⏎    ; last⏎',
  ],
  [
    '#!/bin/yini⏎/* one⏎  two */ ^ A⏎c=#336699  // hex⏎',
    '#!/bin/yini⏎⏎/* one⏎  two */ ^ A⏎c = #336699  // hex⏎',
  ],
  ['a = "x" + // one⏎"y"⏎b = """⏎  kept ⏎"""⏎', 'a = "x" + // one⏎    "y"⏎b = """⏎  kept ⏎"""⏎'],
  ['\uFEFF⏎⏎a=1⏎⏎', '\uFEFFa = 1⏎'],
  ['⏎', ''],
])('formats %s', (before, after) => {
  for (const lineBreak of ['\n', '\r\n', '\r']) {
    expect(format(before.replaceAll('⏎', lineBreak)).replaceAll(lineBreak, '⏎')).toBe(after);
  }
});

test('takes an indent', () => {
  expect(format('^ A\n^^ B\nb = [\n1]\n', { indent: 2 })).toBe(
    '^ A\n\n  ^^ B\n  b = [\n    1\n  ]\n',
  );
  expect(() => format('', { indent: -1 })).toThrow(TypeError);
});

test('refuses a file with errors, and gives them all', () => {
  expect(() => format('a = x\nb = y')).toThrow(
    expect.objectContaining({
      code: 'YINI-4.3a',
      diagnostics: [expect.anything(), expect.anything()],
    }),
  );
});

test('a line break inside a comment does not set the line ending', () => {
  expect(format('/*\n*/\r\na=1')).toBe('/*\n*/\r\na = 1\r\n');
});
