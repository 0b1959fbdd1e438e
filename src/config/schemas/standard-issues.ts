// Runs a Standard Schema, and makes an issue of each value that it throws at.
import { childOf } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import { copyOf, isMergeable, stepsIn, withParts, type Part } from '../merge';
import { PathIndex } from '../path-index';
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
  /** All at once if it bears them, and else by halves. */
  const add = (parts: readonly Part[]): void => {
    if (parts.length === 0) return;
    const grown = withParts(bearable, parts);
    try {
      ({ issues = [] } = validate(schema, copyOf(grown)));
      bearable = grown;
    } catch (error) {
      const half = parts.length >> 1;
      if (half > 0) return [parts.slice(0, half), parts.slice(half)].forEach(add);
      const [{ path, value }] = parts;
      const before = thrown.length;
      if (isMergeable(value)) add(partsOf(value, path));
      const message = String(Object(error).message ?? error);
      if (thrown.length === before) thrown.push({ code: 'thrown', path, message });
    }
  };
  add(partsOf(data, []));
  const places = PathIndex.of(thrown);
  const isApart = (path: Path): boolean =>
    !places.outermostOn(path) && places.within(path).length === 0;
  return { issues: [...thrown, ...issues.filter((issue) => isApart(pathOf(issue)))], bearable };
}

function partsOf(object: Value, path: Path): Part[] {
  return stepsIn(object).map((key) => ({ path: [...path, key], value: childOf(object, key) }));
}
