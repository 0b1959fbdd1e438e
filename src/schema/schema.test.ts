import type { Value } from '../core/data/value';
import { Schema } from './schema';

const DRAFT_07 = { $schema: 'http://json-schema.org/draft-07/schema#' };
const TEXT = { type: 'string' };

const schemaOf = (data: Value) => new Schema({ url: 'file:///absent/s.json', data });
const faultsOf = (schema: Value, data: Value) =>
  schemaOf(schema)
    .faultsIn(data)
    .map(({ code, path }) => [code.name, ...path].join(' '));

// prettier-ignore
test.each<[string, Value, Value, string[]]>([
  ['a $dynamicRef takes the outermost anchor',
    { $ref: 'list', $defs: {
      mine: { $dynamicAnchor: 'item', ...TEXT },
      list: { $id: 'list', items: { $dynamicRef: '#item' }, $defs: { any: { $dynamicAnchor: 'item' } } } } },
    ['a', 1], ['wrong-type 1']],
  ['the same list is judged anew in another dynamic scope',
    { allOf: [{ $ref: 'list' }, { $ref: 'texts' }], $defs: {
      texts: { $id: 'texts', $ref: 'list', $defs: { mine: { $dynamicAnchor: 'item', ...TEXT } } },
      list: { $id: 'list', items: { $dynamicRef: '#item' }, $defs: { any: { $dynamicAnchor: 'item' } } } } },
    [1], ['wrong-type 0']],
  ['contains evaluates only the items that fit it',
    { contains: TEXT, unevaluatedItems: false }, [1, 'a'], ['not-allowed 0']],
  ['an if that holds evaluates its keys',
    { if: { properties: { a: TEXT } }, unevaluatedProperties: false }, { a: 'x' }, []],
  ['an if that fails evaluates none',
    { if: { properties: { a: TEXT } }, unevaluatedProperties: false }, { a: 1 }, ['unknown-key a']],
  ['a form that fails evaluates none',
    { anyOf: [{ properties: { a: TEXT } }, true], unevaluatedProperties: false }, { a: 1 }, ['unknown-key a']],
  ['a key of a part that fails is not also unknown',
    { allOf: [{ properties: { a: TEXT } }], unevaluatedProperties: false }, { a: 1, b: 1 }, ['wrong-type a', 'unknown-key b']],
  ['draft-07 ignores what stands beside a $ref',
    { ...DRAFT_07, items: { $ref: '#/definitions/a', maxLength: 0 }, definitions: { a: TEXT } }, ['x', 1], ['wrong-type 1']],
  ['2020-12 does not',
    { items: { $ref: '#/$defs/a', maxLength: 0 }, $defs: { a: TEXT } }, ['x'], ['wrong-size 0']],
  ['draft-07 has no prefixItems', { ...DRAFT_07, prefixItems: [true], items: TEXT }, [1], ['wrong-type 0']],
  ['a bundled schema keeps its dialect',
    { $ref: 'old', $defs: { old: { ...DRAFT_07, $id: 'old', items: [TEXT] } } }, [1, 1], ['wrong-type 0']],
  ['a pointer counts from the bundled $id around it',
    { $ref: 'urn:x:b', $defs: { t: true, b: { $id: 'urn:x:b', $ref: '#/$defs/t', $defs: { t: TEXT } } } }, 1, ['wrong-type']],
  ['an $id under an unknown keyword gives way to a real one',
    { $ref: 'a', other: { $id: 'a' }, $defs: { a: { $id: 'a', ...TEXT } } }, 1, ['wrong-type']],
  ['and counts where there is none', { $ref: 'a', components: { a: { $id: 'a', ...TEXT } } }, 1, ['wrong-type']],
  ['__proto__ is a key',
    JSON.parse('{ "properties": { "__proto__": { "type": "string" } } }'), JSON.parse('{ "__proto__": 1 }'), ['wrong-type __proto__']],
  ['no key is known by inheritance',
    { properties: {}, additionalProperties: false }, { constructor: 1, _id: 1 }, ['unknown-key constructor', 'unknown-key _id']],
  ['nullable means nothing', { ...TEXT, nullable: true }, null, ['wrong-type']],
  ['nor do id and $async', { items: { id: 'x', $async: true, ...TEXT } }, [1], ['wrong-type 0']],
  ['an empty enum allows nothing', { ...DRAFT_07, enum: [] }, 1, ['wrong-value']],
  ['infinity is no number', { type: 'number' }, Infinity, ['wrong-type']],
  ['a format of numbers sees big integers', { format: 'int32' }, 2n ** 64n, ['wrong-pattern']],
  ['the metaschemas need no network', { $ref: DRAFT_07.$schema }, { minLength: -1 }, ['out-of-range minLength']],
])('%s', (_rule, schema, data, expected) => {
  expect(faultsOf(schema, data)).toEqual(expected);
});

// prettier-ignore
test.each<[Value, string]>([
  [{ $ref: 'a', $defs: { x: { $id: 'a' }, y: { $id: 'a', ...TEXT } } }, 'more than one schema'],
  [{ $ref: '#a', $defs: { x: { $anchor: 'a' }, y: { $anchor: 'a', ...TEXT } } }, 'more than one schema'],
  [{ $ref: '#/other', other: { maximum: 'x' } }, 'maximum must be a number'],
  [{ $ref: '#/title', title: 'x' }, 'must be an object or a boolean'],
  [{ ...DRAFT_07, $ref: '#/$defs/a', $defs: { a: { required: 'x' } } }, 'required must be a list'],
  [{ $ref: 'a', $defs: { a: { $id: 'a', $schema: 'https://json-schema.org/draft/2019-09/schema' } } }, 'not supported'],
  [{ not: { $ref: '#/constructor' } }, 'leads nowhere'],
  [{ patternProperties: { '(': true } }, 'regular expression'],
])('the schema %j is refused', (schema, words) => {
  expect(() => schemaOf(schema)).toThrow(words);
});

test('forms that each refer back to their choice do not double the work at each level', () => {
  const form = (key: string) => ({ properties: { next: { $ref: '#' } }, required: [key] });
  let data: Value = {};
  for (let depth = 0; depth < 200; depth++) data = { next: data };
  expect(faultsOf({ oneOf: [form('a'), form('b')] }, data)).toEqual(['no-match']);
});

test('the deepest data that can be read can be checked', () => {
  const schema = { anyOf: [TEXT, { allOf: [{ type: 'array', items: { $ref: '#' } }] }] };
  let data: Value = 1;
  for (let depth = 0; depth < 512; depth++) data = [data];
  expect(faultsOf(schema, data)).toEqual([`no-match${' 0'.repeat(512)}`]);
});

describe('a full stack', () => {
  const pattern = '^(a|b)*$';
  const long = 'a'.repeat(12e6);

  test.each<[Value, Value]>([
    [{ pattern }, long],
    [{ not: { pattern } }, long],
    [{ propertyNames: { pattern } }, { [long]: 1 }],
    [{ patternProperties: { [pattern]: false } }, { [long]: 1 }],
  ])('under %j is blamed on the text', (inner, value) => {
    const schema = schemaOf({ properties: { a: inner } });
    expect(schema.faultsIn(schema.withDefaults({ a: value }))).toMatchObject([
      { code: { code: 'LIMIT-schema-check' }, variant: 'pattern', path: ['a'] },
    ]);
  });

  test('is blamed on deep data, where the references go into it', () => {
    let schema: Value = { items: { $ref: '#' } };
    for (let level = 0; level < 30; level++) schema = { allOf: [schema] };
    const deep = JSON.parse('['.repeat(500) + ']'.repeat(500));
    expect(faultsOf(schema, deep)).toEqual([expect.stringMatching(/^schema-check 0 0/)]);
  });

  test('is blamed on the schema, where they do not', () => {
    expect(() => faultsOf({ pattern: '^a', $ref: '#' }, 'a'.repeat(20_000))).toThrow(
      'refers to itself',
    );
  });
});

test('of many unknown keys against many properties, all are told and the first get a guess', () => {
  const numbered = (name: string) =>
    Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [name + n, true]));
  const schema = schemaOf({ properties: numbered('timeout'), additionalProperties: false });
  const faults = schema.faultsIn(numbered('timeuot'));
  expect([faults.length, faults[7].meant, faults[999].meant]).toEqual([
    1000,
    'timeout7',
    undefined,
  ]);
});
