import { DEFAULT_LIMITS } from '../limits';
import { unsupported } from '../diagnostics/yini-error';
import { keysOf, objectFrom, type Value } from './value';

/** Deep enough for any data that we can read, and shallow enough for every writer's recursion. */
const DEEPEST = DEFAULT_LIMITS.depth + 256;

/**
 * Checks that what a caller wants written is data, and refuses the rest with its path. A date, or
 * anything else with `toJSON`, stands for what that gives. Plain data is returned as it is.
 */
export function fromJavaScript(
  input: unknown,
  format: string,
  base: readonly (string | number)[] = [],
): Value {
  const path = [...base];
  const ancestors = new Set<object>();

  const check = (value: unknown): Value => {
    const type = typeof value;
    if (
      type === 'string' ||
      type === 'number' ||
      type === 'boolean' ||
      type === 'bigint' ||
      value === null
    ) {
      return value as Value;
    }
    if (type !== 'object')
      throw unsupported(format, type === 'undefined' ? type : `a ${type}`, path);
    const object = value as object;
    if (ancestors.has(object))
      throw unsupported(format, 'a cycle (data that contains itself)', path);
    if (ancestors.size > DEEPEST)
      throw unsupported(format, `data nested over ${DEEPEST} deep`, path);
    ancestors.add(object);
    const checked = Array.isArray(object)
      ? checkList(object)
      : checkObject(object as Record<string, unknown>);
    ancestors.delete(object);
    return checked;
  };

  const checkChild = (step: string | number, child: unknown): Value => {
    if (typeof child === 'string' || typeof child === 'number') return child;
    path.push(step);
    const checked = check(child);
    path.pop();
    return checked;
  };

  const checkList = (list: unknown[]): Value => {
    let copy: unknown[] | undefined;
    for (let index = 0; index < list.length; index++) {
      const item = checkChild(index, list[index]);
      if (!Object.is(item, list[index])) (copy ??= [...list])[index] = item;
    }
    return (copy ?? list) as Value;
  };

  const checkObject = (object: Record<string, unknown>): Value => {
    const kind = isPlainObject(object) ? 'Object' : kindOf(object);
    if (kind === 'Date' && Number.isNaN(Number(object)))
      throw unsupported(format, 'an invalid date', path);
    if (typeof object.toJSON === 'function') return check(object.toJSON());
    if (kind !== 'Object') throw unsupported(format, `an instance of ${kind}`, path);
    const keys = keysOf(object);
    let changed: Map<string, Value> | undefined;
    for (const key of keys) {
      const original = object[key];
      const child = checkChild(key, original);
      if (!Object.is(child, original)) (changed ??= new Map()).set(key, child);
    }
    if (changed === undefined) return object as Value;
    return objectFrom([...keys.map((key) => [key, object[key] as Value] as const), ...changed]);
  };

  return check(input);
}

export function isPlainObject(object: object): boolean {
  return Object.getPrototypeOf(object) === Object.prototype;
}

function kindOf(object: object): string {
  return Object.prototype.toString.call(object).slice('[object '.length, -1);
}
