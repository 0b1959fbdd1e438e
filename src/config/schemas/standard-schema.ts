import { valueAt, withValueAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import { CONFIG_CODES } from '../codes';
import { startsWith, type Layers } from '../layers';
import { copyOf, isMergeable } from '../merge';
import type { StandardIssue, StandardResult, StandardSchema } from '../types';
import type { Checker, SettingFault } from './checker';
import { withoutSecrets } from './secrets';

/** What zod, valibot and arktype add to an issue. Another library gets by without. */
interface Issue extends StandardIssue {
  readonly code?: unknown;
  readonly kind?: unknown;
  readonly expected?: unknown;
  readonly keys?: readonly string[];
}

/** Libraries read these to tell what kind of object they have. */
const NO_KEYS = ['then', 'constructor', 'toJSON'];

export function isStandardSchema(schema: unknown): schema is StandardSchema {
  return typeof Object(schema)['~standard']?.validate === 'function';
}

export function standardChecker(schema: StandardSchema): Checker {
  return {
    check(layers) {
      const { value, issues } = validate(schema, copyOf(layers.data));
      if (issues === undefined) return { config: value, faults: [] };
      const told = issues.length > 0 ? issues : [{ message: 'it does not fit the schema' }];
      return { config: undefined, faults: told.flatMap((issue) => faultsOf(issue, layers)) };
    },
    keysAt: (path, { data }) => keysAskedFor(schema, copyOf(data), path),
    // valibot would take a list for an object that has none of its keys.
    worthTrying: (readings, path, { data }) =>
      keysAskedFor(schema, copyOf(data), path).length > 0
        ? readings.filter((reading) => !Array.isArray(reading))
        : [...readings],
  };
}

function validate(schema: StandardSchema, data: Value): StandardResult {
  const result = schema['~standard'].validate(data);
  if (!('then' in result)) return result;
  // Nobody waits for it, so it must not end the program if it fails.
  result.then(undefined, () => undefined);
  throw new TypeError(
    'schema must answer at once, but it gave a promise: a check in it is asynchronous, or it threw',
  );
}

/**
 * The standard has no way to list keys. So the schema is shown an object that notes which keys it
 * is asked for, and that finds the optional ones too.
 */
function keysAskedFor(schema: StandardSchema, data: Value, path: Path): string[] {
  const asked = new Set<unknown>();
  const present = valueAt(data, path);
  const watched = new Proxy(isMergeable(present) ? present : {}, {
    get: (object, key) => asked.add(key) && Reflect.get(object, key),
    has: (object, key) => asked.add(key) && Reflect.has(object, key),
  });
  try {
    const shown = withValueAt(data, path, watched) as Value;
    const issues: readonly Issue[] = validate(schema, shown).issues ?? [];
    for (const issue of issues) {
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

function faultsOf(issue: Issue, layers: Layers): SettingFault[] {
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
  const reason = withoutSecrets(issue.message, path, layers);
  if (reason === undefined) return [{ ...fault, variant: 'withheld' }];
  const isMissing = !layers.has(path) && isMergeable(valueAt(layers.data, path.slice(0, -1)));
  return [
    { ...fault, details: { reason }, ...(isMissing && { variant: 'missing', missing: path }) },
  ];
}

function isOfType({ code, kind, expected }: Issue): boolean {
  // 1.5 is no integer, but it would be no better as text.
  const isFraction = expected === 'int' || expected === 'integer';
  return (code === 'invalid_type' && !isFraction) || kind === 'schema' || code === 'domain';
}

function pathOf({ path = [] }: StandardIssue): Path {
  return Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}
