// Finding a value by its path and checking its type, with a fault that says what stands there instead.
import type { Code } from '../diagnostics/catalogue';
import { childOf, describeType, typeOf } from '../data/access';
import { nearest } from '../text/nearest';
import type { Opened } from './opened';
import { parsePath } from './parse-path';
import { formatPath, type Path } from '../data/path';
import { EDIT_CODES, YiniError } from '../diagnostics/yini-error';
import { isValueObject, keysOf, type Value } from '../data/value';

export type PathLike = string | Path;

export const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'list', 'object'] as const;

const TYPE_BY_ALIAS = new Map([
  ['int', 'integer'],
  ['float', 'number'],
  ['bool', 'boolean'],
  ['array', 'list'],
]);

export function stepsOf(path: PathLike): Path {
  if (typeof path === 'string') return parsePath(path);
  if (Array.isArray(path) && path.every(isStep)) return path;
  throw new TypeError('a path is a string, or an array of keys and indexes');
}

/** Reads `list.0` as an index and `object[0]` as a key, by what stands there. */
export function resolvePath(
  { data, pathMeant }: Pick<Opened, 'data' | 'pathMeant'>,
  path: PathLike,
): Path {
  const steps = stepsOf(path);
  let parent: Value | undefined = data;
  return (pathMeant?.(steps, typeof path === 'string') ?? steps).map((written) => {
    let step = written;
    if (Array.isArray(parent) && /^\d+$/.test(String(step))) step = Number(step);
    else if (childOf(parent, String(step)) !== undefined) step = String(step);
    parent = childOf(parent, step);
    return step;
  });
}

/** Where a value that is no object goes. It stays beside a section of its name, if the format can hold both. */
export function placeOfValue({ keyPath }: Pick<Opened, 'keyPath'>, path: Path): Path {
  return keyPath?.(path) ?? path;
}

export function requireValue(opened: Opened, path: Path): Value {
  let value = opened.data;
  for (const [index, step] of path.entries()) {
    const child = childOf(value, step);
    if (child === undefined) throw missing(opened, path.slice(0, index + 1), value);
    value = child;
  }
  return value;
}

/** Refuses a path that runs through a scalar, or that would leave a hole in a list. */
export function requireRoom(opened: Opened, path: Path, data: Value): void {
  let parent: Value | undefined = data;
  for (const [index, step] of path.entries()) {
    const container: Value = parent === undefined ? (typeof step === 'number' ? [] : {}) : parent;
    const fits =
      typeof step === 'number'
        ? Array.isArray(container) && step <= container.length
        : isValueObject(container);
    if (!fits) throw missing(opened, path.slice(0, index + 1), container);
    parent = childOf(container, step);
  }
}

function missing(opened: Opened, path: Path, parent: Value): YiniError {
  const general = EDIT_CODES['missing-path'];
  const code = borrowing(opened.rules?.missingCode?.(path) ?? general, general);
  const parentPath = path.slice(0, -1);
  const step = path[path.length - 1];
  const details = {
    parent: formatPath(parentPath) || 'the root',
    found: describeType(typeOf(parent)),
  };
  const refuse = (variant?: string, more = {}): YiniError =>
    new YiniError(code, { path, variant, details: { ...details, ...more } }).within(opened);

  if (Array.isArray(parent) && typeof step === 'number')
    return refuse('index', { length: parent.length });
  if (!isValueObject(parent) || typeof step === 'number') return refuse('parent');
  const keys = keysOf(parent);
  const similar = nearest(step, keys);
  if (similar !== undefined)
    return refuse('similar', { similar: formatPath([...parentPath, similar]) });
  return keys.length === 0
    ? refuse('empty')
    : refuse(undefined, { keys: keys.slice(0, 20).join(', ') });
}

/** A format may have types of its own, so the word as given is tried before what it is short for. */
export function requireType(opened: Opened, path: Path, value: Value, given: string): void {
  const { rules } = opened;
  const byFormat = rules?.isOfType?.(path, given);
  const type = (byFormat === undefined && TYPE_BY_ALIAS.get(given)) || given;
  if (byFormat === undefined && !(TYPES as readonly string[]).includes(type)) {
    throw new TypeError(`"${type}" is no type; use ${TYPES.join(', ')}`);
  }
  if (byFormat ?? hasType(value, type)) return;
  throw wrongType(opened, path, describeType(rules?.declaredType?.(path) ?? typeOf(value)), type);
}

/** By the value alone, whatever types its format may have. */
export function hasType(value: Value, given: string): boolean {
  const type = TYPE_BY_ALIAS.get(given) ?? given;
  const isWhole = typeof value === 'bigint' || Number.isInteger(value);
  return type === 'integer' ? isWhole : type === typeOf(value);
}

export function wrongType(opened: Opened, path: Path, found: string, wanted: string): YiniError {
  const general = EDIT_CODES['wrong-type'];
  const code = borrowing(opened.rules?.wrongTypeCode ?? general, general);
  return new YiniError(code, { path, details: { found, wanted: describeType(wanted) } }).within(
    opened,
  );
}

/** A format's own code, in the words of the general one that it stands for. */
export function borrowing({ code, name }: Code, general: Code): Code {
  return { ...general, code, name };
}

function isStep(step: unknown): boolean {
  return typeof step === 'string' || (Number.isInteger(step) && (step as number) >= 0);
}
