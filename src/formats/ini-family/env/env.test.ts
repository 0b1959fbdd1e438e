import { parseDocument } from '../../../api/edit';
import { convert, read, write } from '../../../api/formats';

const documentOf = (text: string, reader?: string) =>
  parseDocument(text, { format: 'env', settings: reader ? { reader } : {} });

function converted(text: string, from: string, to: string, reader?: string) {
  const warnings: string[] = [];
  const onWarning = ({ message }) => warnings.push(message);
  return [convert(text, { from, to, onWarning, settings: reader ? { reader } : {} }), warnings];
}

describe('an edit', () => {
  test.each([
    ['A="old"', '$(echo RAN)', "A='$(echo RAN)'"],
    ['A="old"', 'pa$word', "A='pa$word'"],
    ['A="old"', '{"a": "b"}', `A='{"a": "b"}'`],
    ['A="old"', 'a\nb', 'A="a\nb"'],
    ['A=`old`', 'new', 'A=new'],
    ["A='old'", "it's", `A="it's"`],
    ['A=old', 'a\u2028B=1', "A='a\u2028B=1'"],
    ['A= old', 'new', 'A=new'],
    ['A=old # note', '', "A='' # note"],
    ['A=old\t# note', 'new', "A='new'\t# note"],
    ['A="old"#note', 'new', 'A="new" #note'],
    ['A=pa$word', 'pa$word', "A='pa$word'"],
    ['B = 1', 'new', 'B = 1\nA=new'],
    ['B="$(echo "it\'s")" # "', 'a b', 'B="$(echo "it\'s")" # "\nA=\'a b\''],
  ])('over %j, writes %j for every reader', (text, value, edited) => {
    const file = documentOf(`${text}\n`).set('A', value);
    expect([String(file), file.editWarnings]).toEqual([`${edited}\n`, []]);
  });

  test.each([
    ['A=old', '${HOST}', "A='${HOST}'", /^python-dotenv may/],
    ['A=old', "it's $5", `A="it's $5"`, /^a shell may/],
    ['A=old', 'C:\\tmp\\', 'A=C:\\tmp\\ ', /^a shell may/],
    ['A=a\\  # note', 'C:\\', 'A=C:\\  # note', /^a shell may/],
    ['A=a\\ # note', 'a\\', 'A=a\\  # note', /^a shell may/],
    ['A=old', 'a\rb', 'A="a\\rb"', /^Node and a shell may/],
    ['A = old', 'new', 'A = new', /^a shell may not read the line/],
    ['A: old', 'new', 'A: new', /^Node, python-dotenv and a shell may not read the line/],
    ["B=it's", 'new', "B=it's\nA=new", /the value on line 1 does not end/],
  ])('over %j, writes %j with a warning', (text, value, edited, message) => {
    const file = documentOf(`${text}\n`).set('A', value);
    expect(String(file)).toBe(`${edited}\n`);
    expect(file.editWarnings).toMatchObject([{ code: 'INI-misread', severity: 'warning' }]);
    expect(file.diagnostics.at(-1)?.message).toMatch(message);
  });

  test.each([
    ['A=old', "it's $(date)"],
    ['A=old', "it's `date`"],
    ['A=old', 'C:\\Program Files\\'],
    ['A=old', "it's ${a@P}"],
    ['A=old', 'it\'s "a;b"'],
    ["B=it's\nC=it's\nD=5\"", 'a;b'],
    ['B=C:\\tmp\\', 'a b'],
  ])('over %j, refuses %j and names the way out', (text, value) => {
    const file = documentOf(text);
    expect(() => file.set('A', value)).toThrow(
      expect.objectContaining({ help: expect.stringContaining('--option reader=') }),
    );
    expect(String(file)).toBe(text);
    expect(documentOf(text, 'dotenv').set('A', value).diagnostics).toEqual([]);
  });

  test.each([
    ['dotenv', 'it\'s "so" #1', 'A = `it\'s "so" #1`'],
    ['node', 'C:\\tmp\\', 'A = C:\\tmp\\'],
    ['compose', "it's $a #1", 'A = "it\'s \\$a #1"'],
    ['shell', 'it\'s "`a`"', 'A="it\'s \\"\\`a\\`\\""'],
    ['compose', "'$a\r", 'A = "\'\\$a\\r"'],
    ['shell', 'pa$word', "A='pa$word'"],
  ])('for %s alone, writes %j', (reader, value, edited) => {
    const file = documentOf('A = old', reader).set('A', value);
    expect([String(file), file.diagnostics]).toEqual([edited, []]);
    expect(read(edited, { from: 'env', settings: { reader } })).toEqual({ A: value });
  });

  test('has its warning only as long as the value stands', () => {
    expect(documentOf('').set('A', '${B}').set('A', 'b').diagnostics).toEqual([]);
    expect(documentOf('').set('A', '${B}').delete('A').diagnostics).toEqual([]);
  });

  test('of a name judges the name alone', () => {
    expect(documentOf('A=$(date)').rename('A', 'B').diagnostics).toEqual([]);
    expect(documentOf('A=1').rename('A', 'a.b').diagnostics).toHaveLength(1);
    expect(() => documentOf('A=1', 'shell').rename('A', 'a.b')).toThrow(/a key of this name/);
  });
});

describe('a conversion', () => {
  const TEXT = 'export A=${HOST}/a\nexport B="$HOST b"\nC=~/c\nD=\'$HOST\'\nE=pa$$\n';

  test('warns and refuses as an edit does', () => {
    expect(converted('{"A": "${B}", "a.b": "c"}', 'json', 'env')[1]).toHaveLength(2);
    expect(() => write({ A: "it's $(date)" }, { to: 'env' })).toThrow(/a shell would run/);
    expect(() => write({ A: 'a\0' }, { to: 'env' })).toThrow(/NUL/);
    expect(write({ A: "it's $(date)", B: 'b' }, { to: 'env', lossy: true })).toBe('B=b\n');
  });

  test('to .env keeps references and export', () => {
    expect(converted(TEXT, 'env', 'env')).toEqual([TEXT, []]);
    expect(converted('A = "a" # note\nB = ${A}\n', 'env', 'env')[0]).toBe('# note\nA=a\nB=${A}\n');
  });

  test('to .env keeps a command, and says so', () => {
    const text = 'A=$(date)\nB = $A b\n';
    expect(converted(text, 'env', 'env')).toEqual([
      text,
      [expect.stringMatching(/^A stays/), expect.stringMatching(/^B stays/)],
    ]);
  });

  test('to another format warns of both, unless the reader knows neither', () => {
    expect(converted(TEXT, 'env', 'json')[1]).toEqual(
      [/^export/, /of A,/, /of B,/, /of C,/, /of E,/].map((each) => expect.stringMatching(each)),
    );
    expect(converted(TEXT, 'env', 'json', 'dotenv')[1]).toEqual([]);
  });
});
