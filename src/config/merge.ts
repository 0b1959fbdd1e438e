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
import { groupsOf } from './path-index';

/** Objects merge by key; any other value replaces what was there. */
export function merged(under: Value | undefined, over: Value): Value {
  if (!isMergeable(under) || !isMergeable(over)) return over;
  const changed = entriesOf(over).map(
    ([key, value]) => [key, merged(childOf(under, key), value)] as const,
  );
  return objectFrom([...entriesOf(under), ...changed]);
}

/** A value for a path. With none, the key is to go. */
export interface Part {
  readonly path: Path;
  readonly value: Value | undefined;
}

type Combine = (under: Value | undefined, over: Value) => Value;

/**
 * A copy with each part in its place, in order. Missing parents are made, and a parent is copied
 * once for all the parts in it. By default a part replaces what was there.
 */
export function withParts(
  root: Value,
  parts: readonly Part[],
  combine: Combine = (_, over) => over,
): Value {
  const place = (
    under: Value | undefined,
    own: readonly Part[],
    depth: number,
  ): Value | undefined => {
    let [value, start] = [under, 0];
    for (const [index, part] of own.entries()) {
      if (part.path.length > depth) continue;
      value = placeInside(value, own.slice(start, index), depth);
      value = part.value === undefined ? undefined : combine(value, part.value);
      start = index + 1;
    }
    return placeInside(value, own.slice(start), depth);
  };

  const placeInside = (
    parent: Value | undefined,
    inner: readonly Part[],
    depth: number,
  ): Value | undefined => {
    if (inner.length === 0) return parent;
    const children = Array.from(
      groupsOf(inner, ({ path }) => path[depth]),
      ([step, own]) => [step, place(childOf(parent, step), own, depth + 1)] as const,
    );
    if (children.every(([step]) => typeof step === 'number')) {
      const items = Array.isArray(parent) ? [...parent] : [];
      for (const [index, child] of children)
        items[Math.min(Number(index), items.length)] = child as Value;
      return items;
    }
    const members = new Map(isValueObject(parent) ? entriesOf(parent) : []);
    for (const [key, child] of children) {
      if (child === undefined) members.delete(String(key));
      else members.set(String(key), child);
    }
    return objectFrom(members);
  };

  return place(root, parts, 0) as Value;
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
