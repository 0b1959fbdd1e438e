import { Source } from './source';

test.each([
  ['the start', 'x', 1, 1],
  ['LF', 'a\nx', 2, 1],
  ['CRLF', 'a\r\n x', 2, 2],
  ['CR', 'a\r\rx', 3, 1],
  ['a byte order mark', '\uFEFFx', 1, 1],
  ['astral characters', '😀\n😀😀x', 2, 3],
  ['a lone surrogate', '\uD83Dx', 1, 2],
])('finds the place after %s', (_, text, line, column) => {
  const offset = text.indexOf('x');
  expect(new Source(text).positionAt(offset)).toEqual({ offset, line, column });
});

test('gives each line without its break', () => {
  const source = new Source('\uFEFFa\r\n\nb\rc\n');
  const numbers = Array.from({ length: source.lineCount }, (_, index) => index + 1);
  expect(numbers.map((line) => source.slice(source.line(line)))).toEqual(['a', '', 'b', 'c', '']);
});

test('counts a line break to the line that it ends', () => {
  expect(new Source('ab\r\nc').lineAt(3)).toEqual({ start: 0, end: 2 });
});
