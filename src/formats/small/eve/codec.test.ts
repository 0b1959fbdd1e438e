import { operationsOn } from '../../test-support/operations';

const { write, open, edits, refusals, unwritable } = operationsOn(
  'eve',
  `[\n    @ the port\n    {String.Upper}\n    'port' :: 'oban'\n    ?lit = true\n    "l" :: (1 + 1, 3)\n];\n`,
);

test('writes each kind of statement', () => {
  expect(write({ Define: null, lit: true, 'a b': false, s: "it's", l: [1, 'b'] })).toBe(
    `[\n  $Define = None\n  'lit' :: True\n  'a b' :: False\n  's' :: "it's"\n  'l' :: (1, 'b')\n];\n`,
  );
  expect(write([{}, {}])).toBe('[\n];\n\n[\n];\n');
});

test.each([
  [{ n: 1, s: 'a "b"', Quit: 'x' }, '?lit = True'],
  [{ l: [] }, "'lit' :: True"],
  [{ s: "it's" }, "'lit' :: True"],
  [{ "it's": 1 }, "'lit' :: True"],
  [{ 'a b': false }, "'lit' :: True"],
])('beside %j a boolean is %s, since the later parser drops flags', (others, statement) => {
  expect(write({ lit: true, ...others })).toContain(`  ${statement}\n`);
});

test('several blocks have no flags', () => {
  expect(write([{ lit: true }, {}])).toContain("'lit' :: True");
  expect(String(open('[\n];\n[\n];\n').set('[0].lit', true))).toContain("'lit' :: True");
});

test.each([
  ['l', [1], 1],
  ['s', "it's", 1],
  ['a b', true, 1],
  ['n', 1, 0],
])('beside a flag, setting %s to %j draws %i warnings', (name, value, count) => {
  const { editWarnings } = open('[\n  ?lit = True\n];\n').set([name], value);
  expect(editWarnings.map(({ message }) => message)).toEqual(
    Array(count).fill(expect.stringContaining('drops flags such as lit')),
  );
});

test('a file of the first edition gains a flag', () => {
  expect(String(open('[\n];\n').set('lit', true))).toBe('[\n  ?lit = True\n];\n');
});

test.each(['5 % 2', '5 ** 2', '(5) % 2'])(
  'the help for %s says that only the original takes it',
  (sum) => {
    const [{ help }] = open(`[\n{Math.Eval}\n'a' :: ${sum}\n];`).diagnostics;
    expect(help).toContain('the original also takes % and **');
  },
);

test('the last block but one leaves an object', () => {
  expect(open("[\n];\n[\n'a' :: 1\n];\n").delete('[0]').data).toEqual({ a: 1 });
});

unwritable([
  ['7.1', [{}]],
  ['7.1', { a: [null] }],
  ['7.2', { a: null }],
  ['7.3', { '': 1 }],
  ['7.3', { a: `'"` }],
]);

edits([
  [
    (file) => file.set('port', 'Mull'),
    "    {String.Upper}\n    'port' :: 'oban'",
    "    'port' :: 'Mull'",
  ],
  [(file) => file.set('lit', 3), '?lit = true', "'lit' :: 3"],
  [(file) => file.set('l[1]', 4), '3)', '4)'],
  [(file) => file.set('wet', true), '];', "    'wet' :: True\n];"],
  [(file) => file.set('Quit', 'now'), '];', "    $Quit = 'now'\n];"],
  [(file) => file.rename('port', 'harbour'), "'port'", "'harbour'"],
  [(file) => file.rename('lit', 'is lit'), '?lit = true', "'is lit' :: True"],
  [(file) => file.delete('port'), "    {String.Upper}\n    'port' :: 'oban'\n", ''],
]);

refusals([
  ['8.1', (file) => file.get('depth')],
  ['2.6', (file) => file.rename('lit', 'port')],
]);
