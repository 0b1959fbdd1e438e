import { valueAt, withValueAt } from '../../core/data/access';
import { formatPath, type Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import { CONFIG_CODES } from '../codes';
import { startsWith, type Layers } from '../layers';
import { copyOf, isMergeable } from '../merge';
import type { StandardSchema } from '../types';
import type { Checker, SettingFault } from './checker';
import { withoutSecrets } from './secrets';
import { outcomeOf, pathOf, validate, type Issue } from './standard-issues';

/** Libraries read these to tell what kind of object they have. */
const NO_KEYS = ['then', 'constructor', 'toJSON'];

export function isStandardSchema(schema: unknown): schema is StandardSchema {
  return typeof Object(schema)['~standard']?.validate === 'function';
}

export function standardChecker(schema: StandardSchema): Checker {
  return {
    check(layers) {
      const { value, issues } = outcomeOf(schema, layers.data);
      if (issues === undefined) return { config: value, faults: [] };
      const told = issues.length > 0 ? issues : [{ message: 'it does not fit the schema' }];
      return {
        config: undefined,
        faults: told.flatMap((issue) => faultsOf(issue, layers, schema)),
      };
    },
    keysAt: (path, data) => keysAskedFor(schema, data, path),
    // valibot would take a list for an object that has none of its keys.
    worthTrying: (readings, path, { data }) =>
      keysAskedFor(schema, data, path).length > 0
        ? readings.filter((reading) => !Array.isArray(reading))
        : [...readings],
  };
}

/**
 * The standard has no way to list keys. So the schema is shown an object that notes which keys it
 * is asked for, and that finds the optional ones too.
 */
function keysAskedFor(schema: StandardSchema, given: Value, path: Path): string[] {
  const data = copyOf(outcomeOf(schema, given).bearable ?? given);
  const asked = new Set<unknown>();
  const present = valueAt(data, path);
  const watched = new Proxy(isMergeable(present) ? present : {}, {
    get: (object, key) => asked.add(key) && Reflect.get(object, key),
    has: (object, key) => asked.add(key) && Reflect.has(object, key),
  });
  try {
    const shown = withValueAt(data, path, watched) as Value;
    for (const issue of validate(schema, shown).issues ?? []) {
      const steps = pathOf(issue);
      if (!startsWith(steps, path)) continue;
      // It wants no object here, and only looked for such things as a length.
      if (steps.length === path.length && issue.code === 'invalid_type') return [];
      // A schema that looks at a copy still names the keys that it misses.
      asked.add(steps[path.length]);
    }
  } catch {
    // The real check will throw too, if this is more than a dislike of unfinished settings.
  }
  return [...asked].filter(
    (key): key is string => typeof key === 'string' && !NO_KEYS.includes(key),
  );
}

function faultsOf(issue: Issue, layers: Layers, schema: StandardSchema): SettingFault[] {
  const path = pathOf(issue);
  const fault = { code: CONFIG_CODES['invalid-value'], path, isOfType: isOfType(issue) };
  // zod puts these at their object, but each key may come from a file of its own.
  if (issue.code === 'unrecognized_keys' && issue.keys)
    return issue.keys.map((name) => ({
      ...fault,
      variant: 'unknown',
      path: [...path, name],
      isOfKey: true,
      details: { name },
    }));
  const reason = withoutSecrets(issue.message, path, layers, (data) =>
    (outcomeOf(schema, data).issues ?? [])
      .filter((other) => isOfSameCheck(other, issue))
      .map(({ message }) => message),
  );
  if (reason === undefined) return [{ ...fault, variant: 'withheld' }];
  const isMissing = !layers.has(path) && isMergeable(valueAt(layers.data, path.slice(0, -1)));
  return [
    { ...fault, details: { reason }, ...(isMissing && { variant: 'missing', missing: path }) },
  ];
}

function isOfSameCheck(a: Issue, b: Issue): boolean {
  return a.code === b.code && a.type === b.type && formatPath(pathOf(a)) === formatPath(pathOf(b));
}

function isOfType({ code, kind, expected }: Issue): boolean {
  // 1.5 is no integer, but it would be no better as text.
  const isFraction = expected === 'int' || expected === 'integer';
  return (code === 'invalid_type' && !isFraction) || kind === 'schema' || code === 'domain';
}
