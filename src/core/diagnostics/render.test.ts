import type { Diagnostic } from './diagnostic';
import { renderDiagnostic, type RenderOptions } from './render';
import { Source } from '../text/source';

/** Renders a fault on the part of the text between « and ». */
function render(
  marked: string,
  more: (source: Source) => Partial<Diagnostic> = () => ({}),
  options: Partial<RenderOptions> = {},
): string[] {
  const source = new Source(marked.replace(/[«»]/g, ''));
  const diagnostic: Diagnostic = {
    code: 'YINI-0',
    name: 'fault',
    severity: 'error',
    message: 'wrong',
    help: 'fix it',
    range: source.rangeOf({ start: marked.indexOf('«'), end: marked.indexOf('»') - 1 }),
    related: [],
    ...more(source),
  };
  return renderDiagnostic(diagnostic, source, { fileName: 'app.yini', ...options }).split('\n');
}

const excerpt = (marked: string): string[] => render(marked).slice(2, 4);

test('shows what, where and how to fix it', () => {
  expect(render('^ App\r\n\r\nhost = «localhost»\r\n')).toEqual([
    'error[YINI-0 fault]: wrong',
    ' --> app.yini:3:8',
    '3 | host = localhost',
    '  |        ^^^^^^^^^',
    'help: fix it',
  ]);
});

test('widens the margin with the line number', () => {
  expect(render(`${'\n'.repeat(99)}«a»`).slice(1, 4)).toEqual([
    '   --> app.yini:100:1',
    '100 | a',
    '    | ^',
  ]);
});

test.each([
  ['a tab', '\t', 4],
  ['wide characters', '日本', 4],
  ['an emoji', '😀', 2],
  ['a joined emoji', '👨‍👩‍👧', 2],
  ['an emoji by selector', '❤️', 2],
  ['a combining accent', 'e\u0301', 1],
  ['an escaped control', '\x1b', 8],
  ['a byte order mark', '\uFEFF', 0],
])('lines up the carets after %s', (_, before, width) => {
  expect(excerpt(`${before}«x»`)[1]).toBe(`  | ${' '.repeat(width)}^`);
});

test('gives an empty range one caret, also at the end of the text', () => {
  expect(excerpt('a = «»')).toEqual(['1 | a =', '  |     ^']);
});

test('marks the first line of a longer range and names its last', () => {
  expect(excerpt('a = «[1,\n2,\n3]»')).toEqual(['1 | a = [1,', '  |     ^^^ through line 3']);
  expect(excerpt('«a\n»b')).toEqual(['1 | a', '  | ^']);
});

test('names the line of a related range', () => {
  const related = (source: Source): Partial<Diagnostic> => ({
    related: [{ message: 'already set', range: source.rangeOf({ start: 0, end: 1 }) }],
  });
  expect(render('a = 1\n«a» = 2', related)[3]).toBe('  | ^ already set on line 1');
});

test('shows a long line as a window that splits no character', () => {
  const [line, carets] = excerpt(`${'😀'.repeat(5000)}.«x»${'😀'.repeat(5000)}`);
  expect(line).toMatch(/^1 \| …(😀){20}\.x(😀){39}…$/);
  expect(carets).toBe(`  | ${' '.repeat(42)}^`);
  expect(excerpt(`«${'x'.repeat(5000)}»`)[1]).toBe(`  | ${'^'.repeat(120)}`);
});

test('escapes controls in the line and in the file name', () => {
  const lines = render('«a» \x1b[2J', undefined, { fileName: 'a\nb\x07' });
  expect(lines.slice(1, 3)).toEqual([' --> a\\nb\\u{0007}:1:1', '1 | a \\u{001B}[2J']);
});

test('has no place or excerpt without a range', () => {
  expect(render('«a»', () => ({ range: undefined }), { help: false })).toEqual([
    'error[YINI-0 fault]: wrong',
    ' --> app.yini',
  ]);
});

test('colour adds nothing but escape sequences', () => {
  const colored = render('a = «b»', undefined, { color: true }).join('\n');
  expect(colored).toContain('\x1b[1;31merror');
  expect(colored.replaceAll('\x1b', '').replace(/\[[\d;]+m/g, '')).toBe(
    render('a = «b»').join('\n'),
  );
});
