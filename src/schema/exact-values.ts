// ajv knows no bigint. It gets a copy with the nearest numbers, which is enough to tell types, and
// every keyword that compares values is replaced by one that looks at the originals.
import type Ajv from 'ajv';
import type { AnySchemaObject } from 'ajv';
import { isSameData } from '../core/data/access';
import {
  isNonFinite,
  isScalar,
  entriesOf,
  isValueObject,
  objectFrom,
  type Value,
} from '../core/data/value';

type Numeric = number | bigint;
type Holder = Record<string | number, Value>;

const originals = new WeakMap<object, Value>();

/** The value itself if it holds no bigint. */
export function rounded(value: Value): Value {
  if (typeof value === 'bigint')
    return Math.max(-Number.MAX_VALUE, Math.min(Number(value), Number.MAX_VALUE));
  if (isScalar(value)) return value;
  const children = Array.isArray(value) ? value : entriesOf(value).map(([, child]) => child);
  const copies = children.map(rounded);
  if (copies.every((copy, index) => Object.is(copy, children[index]))) return value;
  const copy = Array.isArray(value)
    ? copies
    : objectFrom(entriesOf(value).map(([key], index) => [key, copies[index]]));
  originals.set(copy, value);
  return copy;
}

/** What stood under a key before its holder was rounded. */
export function originalAt(holder: object, key: string | number): Value {
  return ((originals.get(holder) ?? holder) as Holder)[key];
}

const isNumeric = (value: Value): value is Numeric =>
  typeof value === 'number' || typeof value === 'bigint';

const forNumbers =
  (holds: (value: Numeric, limit: Numeric) => boolean) =>
  (value: Value, limit: Value): boolean =>
    !isNumeric(value) || holds(value, limit as Numeric);

const COMPARISONS: Record<string, (value: Value, demand: Value) => boolean> = {
  maximum: forNumbers((value, limit) => value <= limit),
  minimum: forNumbers((value, limit) => value >= limit),
  exclusiveMaximum: forNumbers((value, limit) => value < limit),
  exclusiveMinimum: forNumbers((value, limit) => value > limit),
  multipleOf: forNumbers(isMultiple),
  const: isSameData,
  enum: (value, allowed) => (allowed as Value[]).some((each) => isSameData(value, each)),
  uniqueItems: (value, isOn) => !isOn || !Array.isArray(value) || !firstRepeat(value),
};

export function compareExactly(ajv: Ajv): void {
  for (const [keyword, holds] of Object.entries(COMPARISONS)) {
    ajv.removeKeyword(keyword).addKeyword({
      keyword,
      errors: false,
      compile(_: unknown, schema: AnySchemaObject) {
        const demand = originalAt(schema, keyword);
        return (data: Value, place) => {
          if (typeof data === 'object') return holds((data && originals.get(data)) ?? data, demand);
          const isHeld = typeof data === 'number' && place?.parentData;
          return holds(isHeld ? originalAt(isHeld, place.parentDataProperty) : data, demand);
        };
      },
    });
  }
}

/** The indexes of the first item that repeats another, and of that other. */
export function firstRepeat(items: readonly Value[]): [repeat: number, first: number] | undefined {
  const seen = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    const identity = identityOf(item);
    const first = seen.get(identity);
    if (first !== undefined) return [index, first];
    seen.set(identity, index);
  }
  return undefined;
}

/** The same text for equal data, so that a long list needs no comparison of every pair. */
function identityOf(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(identityOf).join()}]`;
  if (isValueObject(value)) {
    const keys = Object.keys(value).sort();
    return `{${keys.map((key) => JSON.stringify(key) + identityOf(value[key])).join()}}`;
  }
  if (typeof value === 'string') return JSON.stringify(value);
  return String(Number.isInteger(value) ? BigInt(value as number) : value);
}

/** In decimal, as the numbers were written: 0.3 is a multiple of 0.1. */
function isMultiple(value: Numeric, step: Numeric): boolean {
  if (isNonFinite(value)) return false;
  const decimals = [value, step].map(decimalOf);
  const least = Math.min(...decimals.map(({ exponent }) => exponent));
  const [dividend, divisor] = decimals.map(
    ({ digits, exponent }) => digits * 10n ** BigInt(exponent - least),
  );
  return dividend % divisor === 0n;
}

function decimalOf(number: Numeric): { digits: bigint; exponent: number } {
  const [mantissa, exponent = '0'] = String(number).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}
