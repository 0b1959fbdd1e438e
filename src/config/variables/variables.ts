// Lays the environment over the other layers, with each value in the type that is wanted.
import { describeType, typeOf, valueAt, type TypeName } from '../../core/data/access';
import { formatPath, type Path } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import type { DataFault } from '../../core/diagnostics/yini-error';
import { CONFIG_CODES } from '../codes';
import { overlap, startsWith, type Layers, type VariableLayer } from '../layers';
import type { Checker } from '../schemas/checker';
import type { Environment } from '../types';
import { VariableNames } from './names';
import { hasItemsLike, readingsOf } from './readings';

const EXAMPLES: Partial<Record<TypeName, string>> = {
  number: '8080 or 0.5',
  boolean: 'true or false',
  list: '["a", "b"] or 1,2',
  object: '{"key": "value"}',
};

/** A variable at its likeliest reading, with the others that a schema may prefer. */
interface Candidate extends VariableLayer {
  readonly otherReadings: readonly Value[];
}

export interface Applied {
  readonly layers: Layers;
  /** By name, why each of the other variables was left out. */
  readonly faults: ReadonlyMap<string, DataFault>;
}

export function applyVariables(under: Layers, env: Environment, checker?: Checker): Applied {
  const names = new VariableNames(env.prefix, checker);
  const depthOf = (variable: string): number => names.wordsOf(variable).length;
  // One that sets a whole object goes before those that set a key in it.
  let waiting = Object.keys(env.variables)
    .filter((variable) => variable.startsWith(env.prefix) && env.variables[variable] !== undefined)
    .sort()
    .sort((a, b) => depthOf(a) - depthOf(b));
  const faults = new Map<string, DataFault>();
  const candidates: Candidate[] = [];
  let layers = under;

  // Which keys a schema knows can depend on another variable, so the rest get a further turn.
  for (let applied = -1; applied < candidates.length; waiting = [...faults.keys()]) {
    applied = candidates.length;
    faults.clear();
    for (const variable of waiting) {
      const found = names.find(variable, layers);
      const text = String(env.variables[variable]);
      const outcome =
        'fault' in found ? found.fault : candidateOf({ variable, text, ...found }, layers, checker);
      if ('code' in outcome) {
        faults.set(variable, outcome);
      } else {
        candidates.push(outcome);
        layers = layers.with([outcome]);
      }
    }
  }
  return { layers: checker ? settled(under, candidates, checker) : layers, faults };
}

function candidateOf(
  given: Pick<VariableLayer, 'variable' | 'text' | 'path'>,
  layers: Layers,
  checker?: Checker,
): Candidate | DataFault {
  const { text, path } = given;
  const twin = layers.variables.find((other) => formatPath(other.path) === formatPath(path));
  if (twin) {
    const details = { other: twin.variable };
    return { code: CONFIG_CODES['ambiguous-variable'], variant: 'repeated', path, details };
  }
  const replaced = valueAt(layers.data, path) ?? undefined;
  const readings = readingsOf(text, replaced).sort(
    (a, b) => likenessOf(b, replaced) - likenessOf(a, replaced),
  );
  const toTry = checker?.worthTrying(readings, path, layers);
  const [value = text, ...otherReadings] = toTry ?? readings.slice(0, 1);
  if (toTry || replaced === undefined || likenessOf(value, replaced) > 0)
    return { source: 'env', ...given, value, otherReadings };
  const type = typeOf(replaced);
  const details = { wanted: describeType(type), example: EXAMPLES[type] ?? '' };
  return { code: CONFIG_CODES['wrong-type'], path, details };
}

/** 0 for another type, 1 for a number where a bigint was or the reverse, 2 for the same type. */
function likenessOf(reading: Value, replaced: Value | undefined): number {
  if (replaced === undefined || typeOf(reading) !== typeOf(replaced)) return 0;
  if (Array.isArray(reading) && !hasItemsLike(reading, replaced)) return 0;
  return typeof reading === typeof replaced ? 2 : 1;
}

/** Where the schema finds fault with a variable, takes the reading that it likes best. */
function settled(under: Layers, candidates: readonly Candidate[], checker: Checker): Layers {
  let chosen = candidates;
  for (const [index, candidate] of candidates.entries()) {
    let least = misfitOf(under.with(chosen), candidate.path, checker);
    for (const value of candidate.otherReadings) {
      if (least === 0) break;
      const trial = chosen.with(index, { ...candidate, value });
      const misfit = misfitOf(under.with(trial), candidate.path, checker);
      if (misfit < least) [chosen, least] = [trial, misfit];
    }
  }
  return under.with(chosen);
}

/** How badly the value at a path suits the schema. With 0, nothing speaks against it. */
function misfitOf(layers: Layers, path: Path, checker: Checker): number {
  const near = checker.check(layers).faults.filter((fault) => overlap(fault.path, path));
  const inside = near.filter((fault) => startsWith(fault.path, path));
  const ofType = inside.filter((fault) => fault.isOfType && !fault.missing);
  const ofOwnType = ofType.filter((fault) => fault.path.length === path.length);
  // Each of these is a part of the one before, and is worse.
  return [near, inside, ofType, ofOwnType].filter((faults) => faults.length > 0).length;
}
