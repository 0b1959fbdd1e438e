import fc from 'fast-check';
import type { FormatOptions } from './codec';
import { COLOURS, coloursOf } from './colours';
import { formatNamed, FORMATS } from './registry';

function painted(name: string, text: string, options: FormatOptions = {}): string[] {
  return [...coloursOf(formatNamed(name)!, text, options)].map(
    ({ start, end, colour }) => `${colour} ${text.slice(start, end)}`,
  );
}

test('colours YINI by its tokens, and tells sections from keys', () => {
  const text = '@yini strict\n^ App // 😀\nbox = { on: ON, n: 1 }\n--off = 1\n; note\n/END';
  expect(painted('yini', text)).toEqual([
    'keyword @yini',
    'keyword strict',
    'keyword ^',
    'section App',
    'comment // 😀',
    'key box',
    'operator =',
    'operator {',
    'key on',
    'operator :',
    'keyword ON',
    'operator ,',
    'key n',
    'operator :',
    'number 1',
    'operator }',
    'comment --off = 1',
    'comment ; note',
    'keyword /END',
  ]);
});

test('a joined string keeps the colours of its parts', () => {
  expect(painted('yini', 'a = "b" + /* c */ "d"').slice(2)).toEqual([
    'string "b"',
    'operator +',
    'comment /* c */',
    'string "d"',
  ]);
});

test('a section that is left out keeps its colour', () => {
  expect(painted('yini', '^ A\n^ A')).toEqual(['keyword ^', 'section A', 'keyword ^', 'section A']);
});

test('a member that is one token has the colours of its parts', () => {
  expect(painted('yini', 'a = {hex:c"b" + "d"}').slice(3, 7)).toEqual([
    'key hex',
    'operator :',
    'string c"b"',
    'operator +',
  ]);
});

test('half-typed text is coloured, and so is what follows it', () => {
  expect(painted('yini', 'a = "open\nb = 2').slice(2)).toEqual([
    'error "open',
    'key b',
    'operator =',
    'number 2',
  ]);
});

test('the edition decides what a # starts', () => {
  expect(painted('yini', 'a = #fff', { spec: 'rc6' })).toContain('comment #fff');
  expect(painted('yini', 'a = #fff', { spec: 'rc5' })).toContain('number #fff');
  expect(painted('yini', 'a = #fff')).toContain('number #fff');
});

test('colours another grammar by the same conventions', () => {
  expect(painted('vsml', '# c\n[Printer]\ncopies=2\n')).toEqual([
    'comment # c',
    'operator [',
    'section Printer',
    'operator ]',
    'key copies',
    'operator =',
    'string 2',
  ]);
});

test('punctuation inside the token of a key is coloured apart', () => {
  expect(painted('jngl', 'port: 80\n')).toEqual(['key port', 'operator :', 'number 80']);
});

test('a format without a grammar gets its keys and scalars', () => {
  expect(painted('json', '{"a": [1, "b", null]}')).toEqual([
    'key "a"',
    'number 1',
    'string "b"',
    'keyword null',
  ]);
});

test.each(FORMATS)('$name: any text gives stretches in order, inside the text', (format) => {
  const piece = fc.constantFrom(...'a 1 = : , " [ ] { } ^ # < > hex: 😀'.split(' '), ' ', '\n');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30 }), (text) => {
      let reached = 0;
      for (const { start, end, colour } of coloursOf(format, text, {})) {
        expect(start).toBeGreaterThanOrEqual(reached);
        expect(end).toBeGreaterThan(start);
        expect(COLOURS).toContain(colour);
        reached = end;
      }
      expect(reached).toBeLessThanOrEqual(text.length);
    }),
  );
});
