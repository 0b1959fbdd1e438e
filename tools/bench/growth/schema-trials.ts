// Schemas and settings: long texts under each format, and many keys, values and variables.
import { formatNames } from 'ajv-formats/dist/formats.js';
import * as v from 'valibot';
import { z } from 'zod';
import { isOfFormat } from '../../../src/schema/evaluate/formats';
import type { Trial } from './trial';

const { validate } = require('yini-toolkit/schema') as typeof import('../../../src/api/schema');
const { loadConfig } = require('yini-toolkit/config') as typeof import('../../../src/api/config');

const STARTS = ['', 'http://', 'a:', 'a://[', 'a@', '/', '#/', '0/', '{', 'P', '00:00:00.'];
const SIGNS = ['', ...'a1.-:@/%~=,{}[(\\ \n', '%41', '~0'];

/** Each ends in a character that few formats take, so that a pattern tries all its ways. */
export function formatTrials(): Trial[] {
  const pieces = new Set(SIGNS.flatMap((first) => SIGNS.map((second) => first + second)));
  pieces.delete('');
  return formatNames.flatMap((format) =>
    STARTS.flatMap((start) =>
      [...pieces].map((piece): Trial => ({
        name: `the format ${format} on ${JSON.stringify(start)} + ${JSON.stringify(piece)} × n`,
        sizes: [2000, 2_000_000],
        workload(size) {
          const text = `${start}${piece.repeat(size)}^`;
          return () => isOfFormat(text, format);
        },
      })),
    ),
  );
}

function list<Item>(size: number, item: (n: number) => Item): Item[] {
  return Array.from({ length: size }, (_, n) => item(n));
}

function keyed<Item>(size: number, name: string, item: (n: number) => Item): Record<string, Item> {
  return Object.fromEntries(list(size, (n) => [name.replace('#', String(n)), item(n)]));
}

function trialsOf<Input>(
  inputs: Record<string, (size: number) => Input>,
  workOn: (input: Input) => () => unknown,
): Trial[] {
  return Object.entries(inputs).map(([name, make]) => ({
    name,
    sizes: [1000, 64_000],
    workload: (size) => workOn(make(size)),
  }));
}

const NUMBER = { type: 'number' };
const properties = (size: number): object => keyed(size, 'timeout#', () => NUMBER);
const misspelt = (size: number): object => keyed(size, 'timeuot#', () => 1);
const names = (size: number): string[] => Object.keys(properties(size));

// prettier-ignore
const CHECKS: Record<string, (size: number) => [schema: object, data: unknown]> = {
  'missing keys': (n) => [{ required: names(n) }, {}],
  'missing keys beside others': (n) => [{ required: names(n), properties: properties(n) }, misspelt(n)],
  'a missing key in many objects': (n) => [{ items: { required: ['a'], properties: properties(n) } }, list(n, () => ({ b: 1 }))],
  'missing dependent keys': (n) => [{ dependentRequired: { a: names(n) } }, { a: 1 }],
  'unknown keys': (n) => [{ properties: properties(n), additionalProperties: false }, misspelt(n)],
  'unevaluated keys': (n) => [{ allOf: [{ properties: properties(n) }], unevaluatedProperties: false }, misspelt(n)],
  'an unknown key in many objects': (n) => [{ items: { properties: properties(n), additionalProperties: false } }, list(n, (i) => ({ [`timeuot${i}`]: 1 }))],
  'unknown keys in a choice': (n) => [{ anyOf: list(2, (i) => ({ properties: properties(n + i), additionalProperties: false })) }, misspelt(n)],
  'a long unknown key': (n) => [{ properties: { ['a'.repeat(n * 10)]: true }, additionalProperties: false }, { ['a'.repeat(n * 10 - 1) + 'b']: 1 }],
  'badly named keys': (n) => [{ propertyNames: { enum: names(n) } }, misspelt(n)],
  'wrong types': (n) => [{ properties: properties(n) }, keyed(n, 'timeout#', () => 'x')],
  'listed values': (n) => [{ items: { enum: names(n) } }, names(n)],
  'unlisted values': (n) => [{ items: { enum: names(n) } }, Object.keys(misspelt(n))],
  'unique items': (n) => [{ uniqueItems: true }, list(n, (i) => ({ a: i % (n - 1) }))],
  'items one by one': (n) => [{ prefixItems: list(n, () => NUMBER), unevaluatedItems: false }, list(n + 1, String)],
  'forms of a choice': (n) => [{ oneOf: list(n, (i) => ({ properties: { kind: { const: i } } })) }, { kind: 'x' }],
  'parts of a schema': (n) => [{ allOf: names(n).map((name) => ({ required: [name] })) }, misspelt(n)],
  references: (n) => [{ properties: keyed(n, 'timeout#', (i) => ({ $ref: `#/$defs/d${i}` })), $defs: keyed(n, 'd#', () => NUMBER) }, misspelt(n)],
  anchors: (n) => [{ properties: keyed(n, 'timeout#', (i) => ({ $ref: `#d${i}` })), $defs: keyed(n, 'd#', (i) => ({ $anchor: `d${i}` })) }, {}],
};

export function schemaTrials(): Trial[] {
  return trialsOf(CHECKS, ([schema, data]) => {
    const text = JSON.stringify(data);
    return () => validate(text, schema, { format: 'json' });
  });
}

/** Each gives a schema for so many keys of a name, which hold numbers, or objects with a `port`. */
// prettier-ignore
const SCHEMAS: Record<string, (size: number, isNested: boolean) => object | undefined> = {
  'no schema': () => undefined,
  'a JSON Schema': (n, isNested) => ({ required: names(n), additionalProperties: false, properties: keyed(n, 'timeout#', () => (isNested ? { properties: { port: NUMBER } } : NUMBER)) }),
  zod: (n, isNested) => z.strictObject(keyed(n, 'timeout#', () => (isNested ? z.object({ port: z.number() }) : z.number()))),
  valibot: (n, isNested) => v.object(keyed(n, 'timeout#', () => (isNested ? v.object({ port: v.number() }) : v.number()))),
};

type Settings = [variables: Record<string, string>, defaults: object, isNested?: boolean];

const ones = (size: number): object => keyed(size, 'timeout#', () => 1);

// prettier-ignore
const SETTINGS: Record<string, (size: number) => Settings> = {
  'variables over defaults': (n) => [keyed(n, 'A_TIMEOUT#', String), ones(n)],
  'variables alone': (n) => [keyed(n, 'A_TIMEOUT#', String), {}],
  'variables in sections': (n) => [keyed(n, 'A_TIMEOUT#__PORT', String), keyed(n, 'timeout#', () => ({})), true],
  'variables of the wrong type': (n) => [keyed(n, 'A_TIMEOUT#', (i) => `text${i}`), ones(n)],
  'unknown variables': (n) => [keyed(n, 'A_TIMEUOT#', String), ones(n)],
  'unknown variables in sections': (n) => [keyed(n, 'A_TIMEOUT#__PROT', String), keyed(n, 'timeout#', () => ({ port: 1 })), true],
  'twin variables': (n) => [{ ...keyed(n, 'A_TIMEOUT#', String), ...keyed(n, 'A_timeout#', String) }, ones(n)],
  'variables that hold objects': (n) => [keyed(n, 'A_TIMEOUT#', (i) => `{"key${i}": 1, "port": "x"}`), keyed(n, 'timeout#', () => ({})), true],
  'missing variables': (n) => [{ A_TIMEOUT0: '1' }, { timeout0: n }],
  'keys in a variable': (n) => [{ A_TIMEOUT0: JSON.stringify(misspelt(n)), ...keyed(n, 'A_TIMEOUT0__TIMEUOT#', () => 'x') }, { timeout0: {} }, true],
  'items of a list': (n) => [keyed(n, 'A_TIMEOUT0__#', String), { timeout0: list(n, Number) }],
};

export function configTrials(): Trial[] {
  const inputs = Object.entries(SCHEMAS).flatMap(([library, schemaOf]) =>
    Object.entries(SETTINGS).map(([name, make]) => [
      `${name}, with ${library}`,
      (size: number) => {
        const [variables, defaults, isNested = false] = make(size);
        return { defaults, env: { prefix: 'A_', variables }, schema: schemaOf(size, isNested) };
      },
    ]),
  );
  return trialsOf<object>(Object.fromEntries(inputs), (options) => () => loadConfig(options));
}
