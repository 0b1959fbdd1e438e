// Runs a Standard Schema, and makes an issue of each value that it throws at.
import { childOf, withValueAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import { overlap } from '../layers';
import { copyOf, isMergeable, stepsIn } from '../merge';
import type { StandardIssue, StandardResult, StandardSchema } from '../types';

/** What zod, valibot and arktype add to an issue. Another library gets by without. */
export interface Issue extends StandardIssue {
  readonly code?: unknown;
  readonly kind?: unknown;
  readonly type?: unknown;
  readonly expected?: unknown;
  readonly keys?: readonly string[];
}

interface Outcome extends StandardResult {
  readonly issues?: readonly Issue[] | undefined;
  /** If the schema threw: the data without the values that it threw at. */
  readonly bearable?: Value;
}

class AsynchronousSchema extends TypeError {
  constructor() {
    super('schema must answer at once, but a check in it is asynchronous');
  }
}

/** A transform such as `new URL(text)` throws, with no path and often with the value. */
export function outcomeOf(schema: StandardSchema, data: Value): Outcome {
  try {
    return validate(schema, copyOf(data));
  } catch (error) {
    if (error instanceof AsynchronousSchema) throw error;
    return outcomeByPart(schema, data);
  }
}

export function validate(schema: StandardSchema, data: Value): Outcome {
  const result = schema['~standard'].validate(data);
  if (!('then' in result)) return result;
  // Nobody waits for it, so it must not end the program if it fails.
  result.then(undefined, () => undefined);
  try {
    // zod also gives a promise when a check throws, and only its own method tells the two apart.
    (schema as { safeParse?(data: Value): unknown }).safeParse?.(data);
  } catch (error) {
    if (!/during synchronous parse/.test(String(error))) throw error;
  }
  throw new AsynchronousSchema();
}

export function pathOf({ path = [] }: StandardIssue): Path {
  return Array.from(path, (segment) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? key : String(key);
  });
}

/** Adds the data part by part. If the schema throws even at none, the fault is the program's. */
function outcomeByPart(schema: StandardSchema, data: Value): Outcome {
  const thrown: (Issue & { path: Path })[] = [];
  let bearable: Value = {};
  let { issues = [] } = validate(schema, {});
  const add = (path: Path, value: Value): void => {
    const grown = withValueAt(bearable, path, value) as Value;
    try {
      ({ issues = [] } = validate(schema, copyOf(grown)));
      bearable = grown;
    } catch (error) {
      const before = thrown.length;
      if (isMergeable(value)) addKeysOf(path, value);
      const message = String(Object(error).message ?? error);
      if (thrown.length === before) thrown.push({ code: 'thrown', path, message });
    }
  };
  const addKeysOf = (path: Path, object: Value): void => {
    for (const key of stepsIn(object)) add([...path, key], childOf(object, key) as Value);
  };
  addKeysOf([], data);
  const isApart = (issue: Issue): boolean =>
    !thrown.some(({ path }) => overlap(path, pathOf(issue)));
  return { issues: [...thrown, ...issues.filter(isApart)], bearable };
}
