import { lineOf } from '../../../conformance/case';
import { diagnose } from '../../../core/diagnostics/wording';
import { applyEdits } from '../../../core/text/text-edit';
import { editionNamed } from '../../edition';
import { readToFirstFault } from '../../first-fault';
import { readYini } from '../../reader';

const lines = (text) => text.trim().split('\n');
const words = (text) => text.trim().split(/\s+/);

/** Texts that can stand anywhere. */
const ENTRIES = [
  ...words(String.raw`
    abc#123 abc#xyz abc#!x abc# a#b#c p@ss#w0rd S3cr3t#2024! x#1;y//z C# F#m 12ab#34 0123#x 3.#x
    @team#ops v1.2.3#beta user/repo#main README.md#install hunter2## pa$$#word é#è
    /var/log/*.log /var/log/* src/*.ts src/**/*.ts **/node_modules **/*.js **/dist/** src/**/ ./*
    logs/*/app/*/x.log /**/*.ts /*/a/*/b ~/.ssh/* ../*.yini src/*.{ts,js} */* text/* */5 *.md
    s3://bucket/key s3://b/*.csv https://x.org/a#top https://x.org//a;b file:///etc/hosts
    git+ssh://git@host/r.git#v1 jdbc:mysql://h:3306/db;ssl=1 h2://h a//b a// /usr//bin unix:///run/x
    a;b a;b;c; C:\bin;D:\bin .;lib/* Server=a;Db=b; k=v#1 &nbsp;x color:#fff rgb(1)#x
    \w#\d+$ .*/*$ a[#]b a{1,2}#b it's#1
  `),
  ...lines(`
cp build/* dist/
ls --all
it's fine
5" disk
0 */5 * * *
5 4 * * sun#2
0 0 0 ? * 6#3
rm -f /tmp/*.tmp
my notes#2`),
];
/** Texts that a comma would end in a list. */
const MEMBERS = [
  ...ENTRIES,
  ...lines(`
--foo --bar
--color=#fff
0,30 * * * *
0,30 */2 * * 1#2
text/*, */*
a#b, c#d
ab"#1
^#[0-9]+$
a[b#1
a]b#1`),
];

const BELOW = 'ignore = "**/dist" /* note */\nlast = 1\n';
const REST = { ignore: '**/dist', last: 1 };

const PLACES = [
  ['a member', MEMBERS, (text) => `k = ${text}`, (text) => ({ k: text })],
  ['a member after a colon', ENTRIES, (text) => `k: ${text}`, (text) => ({ k: text })],
  ['a list', ENTRIES, (text) => `k = [${text}, 1, ${text}]`, (text) => ({ k: [text, 1, text] })],
  [
    'a list over lines',
    ENTRIES,
    (text, comment) => `k = [\n  ${text},${comment}\n  ${text}${comment}\n]`,
    (text) => ({ k: [text, text] }),
  ],
  [
    'an object',
    ENTRIES,
    (text) => `k = { a: ${text}, b: ${text} }`,
    (text) => ({ k: { a: text, b: text } }),
  ],
];

describe.each(PLACES)('in %s', (_name, texts, line, data) => {
  test.each(['', ' # note', ' // note', ' /* note */'])(
    'the fixes keep the text before %j',
    (comment) => {
      const wrong = texts.flatMap((text) =>
        [undefined, 'rc7'].flatMap((spec) =>
          ['', BELOW].flatMap((below) => {
            const written = `${line(text, comment)}${comment}\n${below}`;
            const fixes = readYini(written, { spec }).diagnostics.flatMap(({ fix }) => fix ?? []);
            const fixed = applyEdits(written, fixes);
            const after = readYini(fixed, { spec });
            const isRight =
              after.diagnostics.length === 0 &&
              JSON.stringify(after.data) ===
                JSON.stringify({ ...data(text), ...(below && REST) }) &&
              fixed.endsWith(`${comment}\n${below}`);
            return isRight ? [] : [`${written} => ${fixed}`];
          }),
        ),
      );
      expect(wrong.slice(0, 5)).toEqual([]);
    },
  );
});

test.each([
  ['pw = abc#123', 'pw = "abc#123"'],
  ['pw = abc#123 # mine', 'pw = "abc#123" # mine'],
  ['pw = =a#b', 'pw = "=a#b"'],
  ['pw = abc #mine', 'pw = "abc" #mine'],
  ['logs = /var/log/*.log', 'logs = "/var/log/*.log"'],
  ['host = localhost// note', 'host = "localhost"// note'],
  ['host = localhost/* note */', 'host = "localhost"/* note */'],
  ['host = /* note */localhost', 'host = /* note */"localhost"'],
])('the help for %s shows %s', (line, fixed) => {
  expect(readYini(line).diagnostics.map(({ help }) => help)).toEqual([`write ${fixed}`]);
});

test.each([
  ['logs = /*.log', true],
  ['logs = [/*.log]', true],
  ['logs = 1 /* note', false],
  ['a = 1\n/*note', false],
])('whether the help for %j speaks of quotes: %s', (text, expected) => {
  expect(readYini(text).diagnostics[0].help.includes('quotes')).toBe(expected);
});

test('a glob swallows no line, with either engine', () => {
  const text = 'include = src/*.ts\nport = 80\nexclude = **/dist\nlast = 1';
  for (const engine of ['table', 'reference']) {
    const { data, diagnostics } = readYini(text, { engine });
    expect(diagnostics.map(lineOf)).toEqual(['1:11 error YINI-4.3a', '3:11 error YINI-4.3a']);
    expect(data).toEqual({ port: 80, last: 1 });
  }
});

test('the items of a list as YAML writes it keep their text', () => {
  const text = 'k:\n  - src/*.ts\n  - a#b\n  - s3://b\nz = "**/"';
  const { diagnostics } = readYini(text);
  expect(
    applyEdits(
      text,
      diagnostics.map(({ fix }) => fix),
    ),
  ).toBe('k = ["src/*.ts", "a#b", "s3://b"]\nz = "**/"');
});

test.each([
  'border = 1px solid #fff',
  'title = Fix #42 first',
  'languages = C# and F#',
  'run = rm -rf /*',
  'run = rm /*.log\nskip = "**/"',
  'run = mount //server/share /mnt',
  'run = cd a; make',
  'run = find . -exec rm {} \\;',
  'run = yes --force',
  'type = text/html; charset=utf-8',
  'ports = 80;443',
  'separator = ;',
  'pw = ;abc',
  'a = one /* note */ two',
  'a = logs/*old*/',
  'a = one/* note\n */',
  'a = /*.log\nb = **/x',
  'a = /*.log\nb = "**/x"',
  'a = [Bb]in/*',
  'a = [^#]+',
  'a = [b{c#1, 2]',
  'a = [b[c#1, 2]',
  'o = { a: x{y#1, b: 1 }',
  'a = [/*.log]',
  'a = [/*.log, **/x]',
  'a = [/*.log]\nb = "**/x"',
  'a = [1, /*.log]\nb = **/x',
  'a = [1#x, 2]',
  'a = [1, #2, 3]',
  'a = "text /* note */',
  'k:\n  - a\n  - solid #fff',
])('%j has no fix, since what it means is unclear', (text) => {
  const { diagnostics } = readYini(text);
  expect(diagnostics).not.toEqual([]);
  expect(diagnostics.flatMap(({ fix }) => fix ?? [])).toEqual([]);
});

test.each(['pw = abc#123', 'k = src/*.ts', 'k = 0123#x', 'k = [a#x, b]', 'k = { a: s3://b }'])(
  'a reader without recovery names the same first error in %j',
  (text) => {
    const { source, diagnostics } = readYini(text);
    const { error } = readToFirstFault(source, editionNamed(), 'lenient');
    expect(lineOf(diagnose(error, 'error', source))).toBe(lineOf(diagnostics[0]));
  },
);
