import { CODES_BY_FAMILY } from '../core/diagnostics/all-codes';
import { parse } from '../index';
import { lint } from './edit';

const namesIn = (text: string, options = {}) => lint(text, options).map(({ name }) => name);
const inApp = (lines: string) => `^ App\n${lines}\n/END\n`;

test.each(CODES_BY_FAMILY.get('LINT')!.filter(({ wrong }) => wrong))(
  'the examples of $name stand on either side of its rule',
  ({ name, wrong, right }) => {
    expect(namesIn(wrong!)).toEqual([name]);
    expect(namesIn(right!)).toEqual([]);
    expect(namesIn(wrong!, { disable: [name] })).toEqual([]);
  },
);

test.each([
  'dir = "C:\\new"',
  'a = "\\\\server\\tmp"',
  'a = "logs\\new.txt"',
  'a = "\\d+\\n"',
  'a = R"x\\ny"',
  'a = "1.10"',
  'a = "007"',
  'a = "no"',
  '--^^ Old\n^^ New\na = 1',
  '--a = 1\nb = 2',
])('finds nothing in %s', (lines) => {
  expect(namesIn(inApp(lines))).toEqual([]);
});

test("passes on the reader's warnings; with an error, only the reader speaks", () => {
  expect(namesIn(inApp('a = 1\na = "2"'))).toEqual(['duplicate-key', 'quoted-literal']);
  expect(namesIn('a = oops')).toEqual(['unquoted-string']);
  expect(() => lint('', { disable: ['blank-valeu'] })).toThrow(/did you mean blank-value/);
});

test('a comment that names no rule is a finding', () => {
  expect(namesIn(inApp('// yini-lint-disable-next-line blank-valeu\na = 1'))).toEqual([
    'unknown-rule',
  ]);
});

test.each([
  ['byte-order-mark', `\uFEFF${inApp('a = 1')}`, {}],
  ['legacy-syntax', inApp('a = #FF'), { spec: 'rc5' }],
])('finds %s', (name, text, options) => {
  expect(namesIn(text, options)).toEqual([name]);
});

test('comments switch rules off', () => {
  const lines = (text: string) => lint(text).map(({ range }) => range.start.line);
  expect(
    lines(
      inApp(
        'a = "1" // yini-lint-disable-line\n// yini-lint-disable-next-line quoted-literal -- an id\nb = "1"\nc = "1"',
      ),
    ),
  ).toEqual([5]);
  expect(
    lines(
      inApp(
        'a = "1"\n/* yini-lint-disable quoted_literal */\nb = "1"\n// yini-lint-enable\nc = "1"',
      ),
    ),
  ).toEqual([2, 6]);
  expect(
    lines('// yini-lint-disable orphan-member, top-section-count, missing-terminator\na = 1\n'),
  ).toEqual([]);
});

test('fixes all that can be fixed without changing the data', () => {
  const text =
    '\uFEFF^ A // one\r\n# two\r\n// three\r\n<< B\r\na = { b = "x"+1, c: [1,], }\r\nd =\r\ne = #FF // hex\r\n^^ C\r\nf = "80"';
  const fixed = lint(text, { fix: true });
  expect(fixed.text).toBe(
    '^ A // one\r\n// two\r\n// three\r\n^^ B\r\na = { b: "x"+"1", c: [1] }\r\nd = null\r\ne = 0xFF // hex\r\n^^ C\r\nf = "80"\r\n/END\r\n',
  );
  expect(fixed.diagnostics.map(({ name }) => name)).toEqual(['quoted-literal']);
});

test('moves a file of the edition rc5 to RC.6', () => {
  const old =
    '€ App\ncolours: #F00, -#1, // warm\n  H\'  a\n b \'\n€2 Sub\nhosts: // none yet\n "x"\n/END\n';
  const { text } = lint(old, { spec: 'rc5', fix: true });
  expect(text).toBe(
    '^ App\ncolours = [0xF00, -0x1, // warm\n  \'a b\']\n^2 Sub\nhosts = [ // none yet\n "x"]\n/END\n',
  );
  expect(parse(text, { spec: 'rc6', strictMode: true })).toEqual(parse(old, { spec: 'rc5' }));
});

test('a colon member of the RC.8 draft is a lenient form, with a fix', () => {
  const options = { spec: 'rc8-draft' } as const;
  expect(lint('^ A\nk: 1\n/END\n', options).map(({ code }) => code)).toEqual(['LINT-colon-member']);
  expect(lint('^ A\nk: 1\n/END\n', { ...options, fix: true }).text).toBe('^ A\nk = 1\n/END\n');
});
