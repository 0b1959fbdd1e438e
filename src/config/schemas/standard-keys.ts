// The standard has no way to list keys. So the schema is shown objects that note which keys they are
// asked for, and that finds the optional ones too.
import { valueAt } from '../../core/data/access';
import { formatPath, type Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import { copyOf, isMergeable, withParts } from '../merge';
import { groupsOf } from '../path-index';
import type { StandardSchema } from '../types';
import { outcomeOf, pathOf, validate } from './standard-issues';

/** Libraries read these to tell what kind of object they have. */
const NO_KEYS = ['then', 'constructor', 'toJSON'];

export function keysAskedFor(
  schema: StandardSchema,
  paths: readonly Path[],
  given: Value,
): Set<string>[] {
  if (paths.length === 0) return [];
  const data = outcomeOf(schema, given).bearable ?? given;
  // An object in the place of another value may hide the keys beside it, as that of a tag does.
  const kindOf = (path: Path): string => {
    const present = valueAt(data, path);
    return `${path.length} ${present === undefined || isMergeable(present)}`;
  };
  const distinct = new Map(paths.map((path) => [formatPath(path), path])).values();
  const keys = new Map(
    [...groupsOf(distinct, kindOf).values()].flatMap((group) => watch(schema, group, data)),
  );
  return paths.map((path) => keys.get(formatPath(path)) as Set<string>);
}

/** The paths are of one length. The keys come with the name of their path. */
function watch(
  schema: StandardSchema,
  paths: readonly Path[],
  given: Value,
): [string, Set<string>][] {
  const data = copyOf(given);
  const asked = new Map<string, Set<unknown>>();
  const parts = paths.map((path) => {
    const keys = new Set<unknown>();
    asked.set(formatPath(path), keys);
    const present = valueAt(data, path);
    const value = new Proxy(isMergeable(present) ? present : {}, {
      get: (object, key) => keys.add(key) && Reflect.get(object, key),
      has: (object, key) => keys.add(key) && Reflect.has(object, key),
    });
    return { path, value };
  });
  const depth = paths[0].length;
  const wantsNoObject = new Set<string>();
  try {
    for (const issue of validate(schema, withParts(data, parts)).issues ?? []) {
      const steps = pathOf(issue);
      const name = formatPath(steps.slice(0, depth));
      // It only looked for such things as a length.
      if (steps.length === depth && issue.code === 'invalid_type') wantsNoObject.add(name);
      // A schema that looks at a copy still names the keys that it misses.
      asked.get(name)?.add(steps[depth]);
    }
  } catch {
    // The real check will throw too, if this is more than a dislike of unfinished settings. But it
    // has kept the schema from the paths after it.
    const half = paths.length >> 1;
    if (half > 0)
      return [paths.slice(0, half), paths.slice(half)].flatMap((some) =>
        watch(schema, some, given),
      );
  }
  const isKey = (key: unknown): key is string => typeof key === 'string' && !NO_KEYS.includes(key);
  return Array.from(asked, ([name, keys]) => [
    name,
    new Set(wantsNoObject.has(name) ? [] : [...keys].filter(isKey)),
  ]);
}
