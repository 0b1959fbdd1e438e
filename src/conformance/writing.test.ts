import { convert } from '../api/formats';
import { dataOf } from './answer';
import { AWKWARD_DATA } from './awkward-data';
import { jsonForWriter, judgeWriting, type Terms } from './writing';

const AWKWARD = Object.values(AWKWARD_DATA).flatMap((values) => Object.entries(values));
const levelsOf = (json: string, stdout: string, terms: Terms = {}) =>
  judgeWriting(json, { exit: 0, stdout, stderr: '' }, terms).map(({ level }) => level);

test('only an integer is given with neither a point nor an exponent', () => {
  const json = '[9007199254740993,1e+20,-0.0,0.5,{"2":0,"1":0}]';
  expect(jsonForWriter(dataOf(json))).toBe(json);
});

test.each([
  ['2.0', '2', []],
  ['2', '2.0', []],
  ['255', '0xFF', []],
  ['1e+23', '100000000000000000000000', []],
  ['100000000000000000000000', '1e23', ['values']],
  ['9007199254740993', '9007199254740992', ['values']],
  ['-0.0', '-0.0', []],
  ['-0.0', '-0', ['values']],
  ['1', '"1"', ['values']],
  ['[]', '{}', ['values']],
  ['{"2":0,"1":0}', '{`1`: 0, `2`: 0}', ['values']],
  ['1', '1\na = 2', ['codes']],
  ['"b"', 'b', ['verdict']],
])('%s written as %j is wrong at %j', (given, written, levels) => {
  expect(levelsOf(`{"a":${given}}`, `a = ${written}\n`)).toEqual(levels);
});

test('a writer may refuse only what the edition cannot hold', () => {
  const refusable = (spec?: Terms['spec']) =>
    AWKWARD.filter(
      ([, json]) => judgeWriting(json, { exit: 1, stdout: '', stderr: '' }, { spec }).length === 0,
    ).map(([name]) => name);
  const always = ['document-is-a-list', 'key-with-line-break', 'key-with-tab'];
  for (const spec of [undefined, 'rc5', 'rc6'] as const)
    expect(new Set(refusable(spec))).toEqual(new Set([...always, 'key-with-backtick']));
  for (const spec of ['rc7', 'rc8-draft'] as const)
    expect(new Set(refusable(spec))).toEqual(
      new Set([...always, 'integer-past-64-bits', 'integer-of-40-digits']),
    );
});

const written = (json: string) => convert(json, { from: 'json', to: 'yini' });

describe('a careless writer', () => {
  test.each<[string, (json: string) => string]>([
    ['integer-past-2-to-the-53', (json) => written(JSON.stringify(JSON.parse(json)))],
    ['key-order-of-digits', (json) => written(JSON.stringify(JSON.parse(json)))],
    ['float-minus-zero', (json) => written(json.replaceAll('-0.0', '0'))],
    ['text-with-carriage-returns', (json) => written(json).replaceAll('\\r', '\r')],
    ['text-beyond-ascii', (json) => written(json).normalize()],
    ['keys-with-punctuation', (json) => written(json).replaceAll('`', '')],
    ['booleans-and-null', (json) => written(json).replace(/^.* = null\n/gm, '')],
  ])('is caught by %s', (name, writer) => {
    const json = new Map(AWKWARD).get(name)!;
    expect(levelsOf(json, written(json))).toEqual([]);
    expect(levelsOf(json, writer(json))).not.toEqual([]);
  });
});
