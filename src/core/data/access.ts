// Looking into, comparing and changing plain data. Nothing here alters what it is given.
import type { Path } from './path';
import { isScalar, entriesOf, isValueObject, objectFrom, type Value } from './value';

export type TypeName = 'string' | 'number' | 'boolean' | 'null' | 'list' | 'object';

export function typeOf(value: Value): TypeName {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'list';
  const type = typeof value;
  return type === 'bigint' ? 'number' : (type as TypeName);
}

/** `a string`, `an object`, `null` */
export function describeType(type: string): string {
  return type === 'null' ? type : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`;
}

export function childOf(value: Value | undefined, step: string | number): Value | undefined {
  if (Array.isArray(value)) return typeof step === 'number' ? value[step] : undefined;
  return isValueObject(value) && typeof step === 'string' && Object.hasOwn(value, step)
    ? value[step]
    : undefined;
}

export function valueAt(root: Value, path: Path): Value | undefined {
  return path.reduce<Value | undefined>(childOf, root);
}

/** Every value inside the root, with its path, parents first. */
export function* valuesIn(root: Value, base: Path = []): Iterable<[Path, Value]> {
  if (isScalar(root)) return;
  for (const [step, child] of Array.isArray(root) ? root.entries() : entriesOf(root)) {
    const path = [...base, step];
    yield [path, child];
    yield* valuesIn(child, path);
  }
}

/** Equal data: the order of keys does not count, nor whether a whole number is a bigint. */
export function isSameData(a: Value | undefined, b: Value | undefined): boolean {
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, index) => isSameData(item, b[index]))
    );
  }
  if (isValueObject(a)) {
    const keys = Object.keys(a);
    return (
      isValueObject(b) &&
      keys.length === Object.keys(b).length &&
      keys.every((key) => isSameData(a[key], childOf(b, key)))
    );
  }
  if (typeof a === 'bigint' && typeof b === 'number') return Number.isInteger(b) && a === BigInt(b);
  if (typeof a === 'number' && typeof b === 'bigint') return isSameData(b, a);
  return a === b || Object.is(a, b);
}

/** A copy with the value at a path set, or with undefined removed. Missing parents are made. */
export function withValueAt(
  root: Value | undefined,
  path: Path,
  value: Value | undefined,
): Value | undefined {
  if (path.length === 0) return value;
  const [step, ...rest] = path;
  const child = withValueAt(childOf(root, step), rest, value);
  if (typeof step === 'number') {
    const items = Array.isArray(root) ? root : [];
    return child === undefined ? items.toSpliced(step, 1) : items.toSpliced(step, 1, child);
  }
  const entries = isValueObject(root) ? entriesOf(root) : [];
  return objectFrom(
    child === undefined ? entries.filter(([key]) => key !== step) : [...entries, [step, child]],
  );
}

/** A copy without the empty lists and objects on a path that `canGo` names, from the deepest up. */
export function withoutEmpty(root: Value, path: Path, canGo: (path: Path) => boolean): Value {
  const value = valueAt(root, path);
  const isEmpty = !isScalar(value) && Object.keys(value).length === 0;
  if (path.length === 0 || !isEmpty || !canGo(path)) return root;
  return withoutEmpty(withValueAt(root, path, undefined) as Value, path.slice(0, -1), canGo);
}

/** The value that puts `value` at `path` inside a parent that is yet to be made. */
export function nestedAt(path: Path, value: Value): Value {
  return withValueAt(undefined, path, value) as Value;
}
