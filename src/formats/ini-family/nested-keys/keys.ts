// A key such as `servers[0].port` as a path, and back.
import { valuesIn } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import { isScalar, type Value } from '../../../core/data/value';

const INDEX = /^\[(0|[1-9]\d{0,14})\]$/;

export function pathOfKey(key: string): Path {
  return key.split('.').flatMap(stepsOfPart);
}

export function keyOfPath([first, ...others]: Path): string {
  return first + others.map(spellStep).join('');
}

export function spellStep(step: Path[number]): string {
  return typeof step === 'number' ? `[${step}]` : `.${step}`;
}

/** The entries that spell a value at a path. */
export function flattened(value: Value | undefined, path: Path): [string, Value][] {
  if (value === undefined) return [];
  const all: [Path, Value][] = isScalar(value) ? [[path, value]] : [...valuesIn(value, path)];
  return all.filter(([, each]) => isScalar(each)).map(([at, each]) => [keyOfPath(at), each]);
}

/** A name and the indexes after it. Brackets around anything else belong to the name. */
function stepsOfPart(part: string): Path {
  const indexes: number[] = [];
  let end = part.length;
  for (let start; (start = part.lastIndexOf('[', end - 1)) > 0; end = start) {
    const index = INDEX.exec(part.slice(start, end));
    if (index === null) break;
    indexes.push(Number(index[1]));
  }
  return [part.slice(0, end), ...indexes.reverse()];
}
