import { isNonFinite, isScalar, type Scalar, type Value } from '../../../core/data/value';
import { writeBracketed } from '../../print/brackets';
import { bare } from '../../kit/write/spelling';
import type { Printer } from '../../print/printer';

type Losses = typeof import('./losses');

/** `JSON.stringify` builds one string. Past this much layout, writing in pieces is leaner. */
const MOST_NATIVE_LAYOUT = 8_000_000;

/** JSON indented by that many spaces, or on one line for 0. */
export function jsonPrinter(indent: number): Printer {
  const style = { indent: ' '.repeat(indent), key: JSON.stringify, scalar: spellScalar };
  return {
    check: (data) => (isFinite(data) ? [] : (require('./losses') as Losses).infinitiesIn(data)),
    write(data, sink) {
      if (!suitsNative(data, indent)) return writeBracketed(data, style, sink);
      sink(JSON.stringify(data, undefined, indent));
      sink('\n');
    },
  };
}

/** Data from YAML or TOML may hold NaN or an infinity. */
function isFinite(value: Value): boolean {
  if (isScalar(value)) return !isNonFinite(value);
  return (Array.isArray(value) ? value : Object.values(value)).every(isFinite);
}

function spellScalar(value: Scalar): string {
  return typeof value === 'string' ? JSON.stringify(value) : bare(value);
}

/** `JSON.stringify` is quickest, but refuses a bigint, changes -0 and NaN, and reorders keys. */
function suitsNative(data: Value, indent: number): boolean {
  let layout = 0;
  function suits(value: Value, depth: number): boolean {
    layout += depth * indent + 1;
    if (layout > MOST_NATIVE_LAYOUT) return false;
    if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
    if (isScalar(value)) return typeof value !== 'bigint';
    if (Array.isArray(value)) return value.every((item) => suits(item, depth + 1));
    const keys = Object.keys(value);
    if (/^\d/.test(keys[0] ?? '')) return false;
    return keys.every((key) => suits(value[key], depth + 1));
  }
  return suits(data, 0);
}
