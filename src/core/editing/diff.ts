import { childOf, isSameData } from '../data/access';
import type { Opened } from './opened';
import { nearestIn } from './outline';
import { formatPath, type Path } from '../data/path';
import { isValueObject, keysOf, type Value } from '../data/value';

export interface Change {
  readonly kind: 'added' | 'removed' | 'changed';
  readonly path: string;
  /** The value and its line in the first text. Absent for an added path. */
  readonly before?: Value;
  readonly beforeLine?: number;
  /** The same in the second text. Absent for a removed path. */
  readonly after?: Value;
  readonly afterLine?: number;
}

/** The changes in the data. Lists are compared by index, and objects by key in any order. */
export function changesBetween(first: Opened, second: Opened): Change[] {
  const changes: Change[] = [];
  const compare = (before: Value | undefined, after: Value | undefined, path: Path): void => {
    const steps = stepsInto(before, after);
    if (steps !== undefined) {
      for (const step of steps)
        compare(childOf(before, step), childOf(after, step), [...path, step]);
    } else if (!isSameData(before, after)) {
      changes.push({
        kind: before === undefined ? 'added' : after === undefined ? 'removed' : 'changed',
        path: formatPath(path),
        ...(before !== undefined && { before, beforeLine: lineOf(first, path) }),
        ...(after !== undefined && { after, afterLine: lineOf(second, path) }),
      });
    }
  };
  compare(first.data, second.data, []);
  return changes;
}

/** The keys or indexes of both values, if they are containers of one kind. */
function stepsInto(
  a: Value | undefined,
  b: Value | undefined,
): Iterable<string | number> | undefined {
  if (Array.isArray(a) && Array.isArray(b)) return (a.length > b.length ? a : b).keys();
  return isValueObject(a) && isValueObject(b) ? new Set([...keysOf(a), ...keysOf(b)]) : undefined;
}

function lineOf({ source, outline }: Opened, path: Path): number {
  const node = nearestIn(outline, path);
  return source.lineNumberAt((node.key ?? node.span).start);
}
