// A path may name an entry as its owner does: in any letter case, and with dots inside a name.
import { childOf, valueAt } from '../../core/data/access';
import type { Path } from '../../core/data/path';
import { isValueObject, type Value } from '../../core/data/value';
import { ownersName, type Dialect } from './dialect';

/** A name of more parts than this needs backticks, which keeps the search short. */
const MOST_PARTS = 32;

/** The names that exist are given as the data has them, and new ones as they were written. */
export function pathMeant(dialect: Dialect, data: Value, written: Path, isDotted: boolean): Path {
  const mayJoin = isDotted && written.length <= MOST_PARTS;
  const readings = [...readingsOf(dialect, data, { known: [], rest: written }, mayJoin)];
  const { known, rest } = readings
    .filter((each) => !mayJoin || !dividesSubsection(dialect, each))
    .reduce((best, each) => (each.rest.length < best.rest.length ? each : best));
  const isInSection = isValueObject(valueAt(data, known));
  return [...known, ...(mayJoin && isInSection ? newNames(dialect, known.length, rest) : rest)];
}

/** The path under which a value will read back. */
export function ownersPath(dialect: Dialect, path: Path, value: Value): Path {
  return path.map((step, depth) => {
    if (typeof step === 'number') return step;
    const isKey = depth === path.length - 1 ? !isValueObject(value) : isIndex(path[depth + 1]);
    return ownersName(dialect, step, isKey ? 'key' : 'section', depth);
  });
}

/** The steps of a path that lead to something, and those that are left. */
interface Reading {
  readonly known: Path;
  readonly rest: Path;
}

/** Every way to follow a path, those with the shortest names first. */
function* readingsOf(
  dialect: Dialect,
  parent: Value,
  { known, rest }: Reading,
  mayJoin: boolean,
): Iterable<Reading> {
  yield { known, rest };
  if (!isValueObject(parent)) return;
  for (let parts = 1; parts <= Math.min(rest.length, mayJoin ? Infinity : 1); parts++) {
    const name = nameIn(dialect, parent, joined(rest.slice(0, parts)), known.length);
    if (name === undefined) continue;
    const further = { known: [...known, name], rest: rest.slice(parts) };
    const child = childOf(parent, name) as Value;
    // `a.b` is a new key beside `a`, where that has no keys of its own.
    if (isValueObject(child) || !mayJoin || leadsInto(dialect, child, further.rest))
      yield* readingsOf(dialect, child, further, mayJoin);
  }
}

/** To Git, `a.b.c.d` is a key of the subsection `b.c`, even if there is a subsection `b`. */
function dividesSubsection({ dottedNames }: Dialect, { known, rest }: Reading): boolean {
  return dottedNames === 'subsections' && known.length === 2 && typeof rest[1] === 'string';
}

function leadsInto({ sectionDepth }: Dialect, child: Value, rest: Path): boolean {
  if (Array.isArray(child) && /^\d+$/.test(String(rest[0]))) return true;
  return rest.length === 0 || (sectionDepth > 0 && isIndex(rest[0]));
}

function nameIn(dialect: Dialect, parent: Value, name: string, depth: number): string | undefined {
  return [name, name.toLowerCase()].find((known) => {
    const child = childOf(parent, known);
    const kind = isValueObject(child) ? 'section' : 'key';
    return child !== undefined && ownersName(dialect, name, kind, depth) === known;
  });
}

/** Joins the steps that are too many for the dialect, if it is sure which name has the dots. */
function newNames({ dottedNames, sectionDepth }: Dialect, depth: number, steps: Path): Path {
  if (steps.length < 2) return steps;
  if (sectionDepth === 0) return [joined(steps)];
  const start = sectionDepth - depth - (dottedNames === 'subsections' ? 1 : 0);
  const end =
    steps.findLastIndex((step) => !isIndex(step)) + (dottedNames === 'subsections' ? 0 : 1);
  if (dottedNames === undefined || start < 0 || end - start < 2) return steps;
  return [...steps.slice(0, start), joined(steps.slice(start, end)), ...steps.slice(end)];
}

/** The path of the key that an item belongs to. */
export function withoutIndexes(path: Path): Path {
  return path.slice(0, path.findLastIndex((step) => !isIndex(step)) + 1);
}

function isIndex(step: Path[number] | undefined): boolean {
  return typeof step === 'number';
}

export function joined([first, ...others]: Path): string {
  return [first, ...others.map((step) => (isIndex(step) ? `[${step}]` : `.${step}`))].join('');
}
