// How messages name places, types and values.
import { describeType, typeOf } from '../core/data/access';
import { formatPath, type Path } from '../core/data/path';
import { entriesOf, isValueObject, type Value } from '../core/data/value';

/** `port`, `ports[2]`: the place of the diagnostic tells the rest of the path. */
export function subjectOf(path: Path): string {
  const lastKey = path.findLastIndex((step) => typeof step === 'string');
  return formatPath(path.slice(Math.max(lastKey, 0))) || 'the document';
}

/** A type of JSON Schema by the name that it has everywhere else here. */
export function typeNamed(type: string): string {
  return type === 'array' ? 'list' : type;
}

/** A value on one line. */
export function literalOf(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (!isValueObject(value)) return typeof value === 'string' ? JSON.stringify(value) : `${value}`;
  const members = entriesOf(value).map(([key, each]) => `${formatPath([key])}: ${literalOf(each)}`);
  return `{${members.join(', ')}}`;
}

/** A scalar as it is; a list or an object by its type. */
export function brief(value: Value): string {
  return typeof value === 'object' ? describeType(typeOf(value)) : literalOf(value);
}

/** `a, b or c` */
export function either(choices: readonly string[]): string {
  const distinct = [...new Set(choices)];
  const last = distinct.pop() ?? 'absent';
  return distinct.length === 0 ? last : `${distinct.join(', ')} or ${last}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
