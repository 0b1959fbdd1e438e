// Lays the environment over the other layers, with each value in the type that is wanted.
import { typeOf, valueAt } from '../../core/data/access';
import { formatPath } from '../../core/data/path';
import type { Value } from '../../core/data/value';
import type { Layers } from '../layers';
import { byDepth } from '../path-index';
import type { Checker } from '../schemas/checker';
import type { Environment } from '../types';
import { VariableNames, type Finding } from './names';
import { hasItemsLike, readingsOf } from './readings';
import type { Refusal } from './refusals';
import { settled, type Candidate } from './settle';
import { StepFinder } from './steps';

export interface Applied {
  readonly layers: Layers;
  /** Why each of the other variables was left out. */
  readonly refusals: readonly Refusal[];
}

export function applyVariables(under: Layers, env: Environment, checker?: Checker): Applied {
  const names = new VariableNames(env.prefix);
  const candidates = new Map<string, Candidate>();
  let layers = under;

  /** For variables of one depth. */
  const apply = (variables: readonly string[], knowing?: Checker): Refusal[] => {
    const findings = names.follow(variables, new StepFinder(layers.data, knowing));
    const refusals: Refusal[] = findings.filter(({ choices }) => choices);
    const applied: Candidate[] = [];
    for (const outcome of outcomesOf(
      findings.filter(({ choices }) => !choices),
      env,
      layers,
      checker,
    )) {
      const { variable, path } = outcome;
      const twin = candidates.get(formatPath(path))?.variable;
      if (twin !== undefined) refusals.push({ variable, path, twin });
      else if (!('readings' in outcome)) refusals.push(outcome);
      else {
        candidates.set(formatPath(path), outcome);
        applied.push(outcome);
      }
    }
    layers = layers.with(applied);
    return refusals;
  };

  let waiting = Object.keys(env.variables)
    .filter((variable) => variable.startsWith(env.prefix) && env.variables[variable] !== undefined)
    .sort();
  // Which keys a schema knows can depend on another variable. So those that name a key of the data go
  // first, and the rest get further turns.
  for (;;) {
    // One that sets a whole object goes before those that set a key in it.
    const refusals = byDepth(waiting, (variable) => names.wordsOf(variable).length).flatMap(
      (group) => {
        const left = apply(group);
        return checker ? apply(variablesOf(left), checker) : left;
      },
    );
    if (refusals.length === 0 || refusals.length === waiting.length)
      return {
        layers: checker ? settled(under, [...candidates.values()], checker) : layers,
        refusals,
      };
    waiting = variablesOf(refusals);
  }
}

function variablesOf(refusals: readonly Refusal[]): string[] {
  return refusals.map(({ variable }) => variable).sort();
}

function outcomesOf(
  findings: readonly Finding[],
  env: Environment,
  layers: Layers,
  checker?: Checker,
): (Candidate | Refusal)[] {
  const offers = findings.map(({ variable, path }) => {
    const text = String(env.variables[variable]);
    const replaced = valueAt(layers.data, path) ?? undefined;
    const readings = readingsOf(text, replaced).sort(
      (a, b) => likenessOf(b, replaced) - likenessOf(a, replaced),
    );
    return { variable, path, text, replaced, readings };
  });
  const wanted = checker?.worthTrying(offers, layers) ?? [];
  return offers.map(({ variable, path, text, replaced, readings }, index) => {
    const toTry = wanted.at(index);
    const [value = text] = toTry ?? readings;
    if (toTry || replaced === undefined || likenessOf(value, replaced) > 0)
      return { source: 'env', variable, path, text, value, readings: toTry ?? [value] };
    return { variable, path, wanted: typeOf(replaced) };
  });
}

/** 0 for another type, 1 for a number where a bigint was or the reverse, 2 for the same type. */
function likenessOf(reading: Value, replaced: Value | undefined): number {
  if (replaced === undefined || typeOf(reading) !== typeOf(replaced)) return 0;
  if (Array.isArray(reading) && !hasItemsLike(reading, replaced)) return 0;
  return typeof reading === typeof replaced ? 2 : 1;
}
