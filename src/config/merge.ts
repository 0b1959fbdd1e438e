// Merging data. Defaults may hold more than data, such as a date, which counts as one value.
import { childOf } from '../core/data/access';
import type { Path } from '../core/data/path';
import {
  entriesOf,
  isValueObject,
  keysOf,
  objectFrom,
  type Value,
  type ValueObject,
} from '../core/data/value';

/** Objects merge by key; any other value replaces what was there. */
export function merged(under: Value | undefined, over: Value): Value {
  if (!isMergeable(under) || !isMergeable(over)) return over;
  const changed = entriesOf(over).map(
    ([key, value]) => [key, merged(childOf(under, key), value)] as const,
  );
  return objectFrom([...entriesOf(under), ...changed]);
}

/** Shares no list or object with the original, and has no key whose value is `undefined`. */
export function copyOf(value: Value): Value {
  if (Array.isArray(value)) return value.map(copyOf);
  if (!isMergeable(value)) return value;
  const defined = entriesOf(value).filter(([, child]) => child !== undefined);
  return objectFrom(defined.map(([key, child]) => [key, copyOf(child)]));
}

/** The keys of an object, or the indexes of a list. */
export function stepsIn(value: Value | undefined): Path {
  if (Array.isArray(value)) return [...value.keys()];
  return isMergeable(value) ? keysOf(value) : [];
}

/** A plain object, also one without a prototype or from another realm. */
export function isMergeable(value: Value | undefined): value is ValueObject {
  if (!isValueObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
