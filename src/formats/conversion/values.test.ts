// Numbers, dates, inferred types and sections.
import { convert, read, write } from '../../api/formats';
import { YiniError } from '../../core/diagnostics/yini-error';
import { converted, lines } from './test-support/converted';

const ENTRIES = {
  yini: 'a = _',
  toml: 'a = _',
  yaml: 'a: _',
  json: '{ "a": _ }',
  mallard: 'decimal a: _;',
};

test.each([
  // From, as written, and in YINI, TOML, YAML, JSON and INI.
  ['yaml', '2.0', '2.0 2.0 2.0 2.0 2.0'],
  ['json', '3.10', '3.10 3.10 3.10 3.10 3.10'],
  ['json', '1e3', '1e3 1e3 1.0e+3 1e3 1e3'],
  ['json', '0.10000000000000000001', Array(5).fill('0.10000000000000000001').join(' ')],
  ['toml', '+1_000.50', '+1_000.50 +1_000.50 +1000.50 1000.50 1000.50'],
  ['toml', '0xFF', '0xFF 0xFF 0xFF 255 0xFF'],
  ['toml', '0o755', '0o755 0o755 493 493 493'],
  ['toml', '-0', '0 0 0 0 0'],
  ['toml', '-0.0', '-0.0 -0.0 -0.0 -0.0 -0.0'],
  ['yaml', '5.', '5.0 5.0 5. 5.0 5.0'],
  ['yaml', '.50', '.50 0.50 .50 0.50 0.50'],
  ['yini', '%101', '%101 0b101 5 5 5'],
  ['mallard', '2', '2.0 2.0 2.0 2.0 2.0'],
])(
  'the number of %s, %s, keeps its kind and what it can of its spelling',
  (from, number, expected) => {
    const source = ENTRIES[from as keyof typeof ENTRIES].replace('_', () => number);
    const spellings = ['yini', 'toml', 'yaml', 'json', 'ini'].map(
      (to) => /[:=] (\S+)/.exec(convert(source, { from, to }))![1],
    );
    expect(spellings.join(' ')).toBe(expected);
  },
);

test('a format that declares types declares a whole float as a float', () => {
  expect(convert('a = 2.0\nb = 2', { to: 'mallard' })).toBe('decimal a: 2.0;\nint b: 2;\n');
});

test('a number keeps its spelling in a list, behind an alias and at the root', () => {
  expect(convert('a: &x [1.0, 2]\nb: *x', { from: 'yaml' })).toBe('a = [1.0, 2]\nb = [1.0, 2]\n');
  expect(convert('a: &x 2.0\nb: *x\nc: !!float 2', { from: 'yaml' })).toBe(
    'a = 2.0\nb = 2.0\nc = 2.0\n',
  );
  expect(convert('1.0', { from: 'json', to: 'yaml' })).toBe('1.0\n');
  expect(convert('1.0', { from: 'json', root: 'a' })).toBe('a = 1.0\n');
});

test("YAML's 0644 draws a warning, and stays as it is only in YAML", () => {
  expect(converted('a: 0644\nb: 007\nc: 089', { from: 'yaml', to: 'toml' })).toEqual({
    text: 'a = 644\nb = 7\nc = 89\n',
    warnings: [expect.stringMatching(/^1:4 CONVERT-lossy-input .* octal number 420$/)],
  });
  expect(convert('a: 0644', { from: 'yaml', to: 'yaml' })).toBe('a: 0644\n');
  expect(converted('%YAML 1.1\n---\na: 0644', { from: 'yaml', to: 'yaml' })).toEqual({
    text: 'a: 420\n',
    warnings: [],
  });
});

const DATES =
  'a = 2024-02-29\nb = [07:32:00, 1979-05-27 07:32:00.999999-07:00]\nc = "2024-02-29"\n';

test('dates stay dates in TOML, and become text elsewhere with one warning', () => {
  expect(converted(DATES, { from: 'toml', to: 'toml' })).toEqual({ text: DATES, warnings: [] });
  expect(converted(DATES, { from: 'toml' })).toEqual({
    text: expect.stringContaining('a = "2024-02-29"'),
    warnings: [expect.stringMatching(/^1:1 CONVERT-written-as-text YINI has no dates, so 3 dates/)],
  });
});

test('inferTypes changes only the text that spells back the same', () => {
  const typed = [80, -1.5, 0, true, false, 9007199254740993n];
  const texts = [
    '0644',
    '1.10',
    '1.0',
    '+1',
    '-0',
    '1e3',
    '0x1',
    ' 1',
    '',
    'True',
    'null',
    'NaN',
    '0.30000000000000001',
  ];
  const source = JSON.stringify([...typed.map(String), ...texts]);
  expect(read(source, { from: 'json', inferTypes: true })).toEqual([...typed, ...texts]);
  expect(write({ 1: '2' }, { to: 'toml', inferTypes: true })).toBe('1 = 2\n');
});

test('sections moves the keys that keep an object from being a section, and no others', () => {
  const cargo = '[package]\nx = { y = 1 }\nname = "a"\n[[bin]]\nz = {}\nname = "b"\n[lib]\n';
  expect(convert(cargo, { from: 'toml', sections: true })).toBe(lines`
    bin = [{ z: {}, name: "b" }]

    ^ package
    name = "a"

        ^^ x
        y = 1

    ^ lib`);
  const data = { a: [{ b: {}, c: 1 }], d: 2 };
  expect(write(data, { to: 'toml', sections: true })).toBe('d = 2\n\n[[a]]\nc = 1\n\n[a.b]\n');
  expect(write(data, { to: 'yaml', sections: true })).toBe(write(data, { to: 'yaml' }));
});

function thrownBy(work: () => unknown): YiniError {
  try {
    work();
  } catch (error) {
    if (error instanceof YiniError) return error;
  }
  throw new Error('No YiniError was thrown.');
}

test('every value that a target cannot hold is named in one run', () => {
  const error = thrownBy(() =>
    convert('a: ~\nb:\n  - 1\n  - ~\n', { from: 'yaml', to: 'toml', root: 'r' }),
  );
  expect(error.paths).toEqual(['a', 'b[1]']);
  expect(error.diagnostics.map(({ range, message }) => `${range.start.line} ${message}`)).toEqual([
    '1 TOML cannot hold null at a',
    '4 TOML cannot hold null at b[1]',
  ]);
  expect(thrownBy(() => write({ a: '\ud800', b: '\ud801' })).paths).toEqual(['a', 'b']);
});

test('past the limit on diagnostics, the last one says that there are more', () => {
  const source = JSON.stringify({ a: Array(1500).fill(null) });
  const { diagnostics } = thrownBy(() => convert(source, { from: 'json', to: 'toml' }));
  expect(diagnostics).toHaveLength(1001);
  expect(diagnostics[1000].message).toContain('only the first 1000');
});

test('a value that is left out in turn is named by its path in the input', () => {
  const { warnings } = converted('{ "a": [null, { "b": [null] }] }', {
    from: 'json',
    to: 'xml',
    lossy: true,
  });
  expect(warnings.map((warning) => warning.split(' ')[0])).toEqual(['1:9', '1:17', '1:23']);
});
