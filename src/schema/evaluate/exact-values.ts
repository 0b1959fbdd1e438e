// Comparisons that stay exact for integers of any size.
import { isNonFinite, isScalar, isValueObject, type Value } from '../../core/data/value';

export type Numeric = number | bigint;

export function isNumeric(value: Value): value is Numeric {
  return typeof value === 'number' || typeof value === 'bigint';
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

const listings = new WeakMap<object, { identities: Set<string>; hasOnlyScalars: boolean }>();

/** The list is gone through once, for all the values that are looked for in it. */
export function isAmong(value: Value, list: readonly Value[]): boolean {
  const listing = listings.get(list) ?? {
    identities: new Set(list.map(identityOf)),
    hasOnlyScalars: list.every(isScalar),
  };
  listings.set(list, listing);
  return (isScalar(value) || !listing.hasOnlyScalars) && listing.identities.has(identityOf(value));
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
export function isMultiple(value: Numeric, step: Numeric): boolean {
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
