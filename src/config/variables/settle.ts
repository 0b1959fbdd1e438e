// Where the schema finds fault with a variable, takes the reading that it likes best.
import type { Path } from '../../core/data/path';
import { isScalar, type Value } from '../../core/data/value';
import type { Layers, VariableLayer } from '../layers';
import { byDepth, groupsOf, PathIndex } from '../path-index';
import type { Checker, SettingFault } from '../schemas/checker';

/** A variable at its likeliest reading, with all those that a schema may prefer. */
export interface Candidate extends VariableLayer {
  readonly readings: readonly Value[];
}

/** How badly a value suits the schema, from the best down: where the nearest fault is. */
const FITS = 0;
const AROUND = 1;
const INSIDE = 2;
const TYPE_INSIDE = 3;
const OWN_TYPE = 4;

/** Each is a run over all the data. */
const MOST_TRIALS = 200;

export function settled(under: Layers, given: readonly Candidate[], checker: Checker): Layers {
  const places = PathIndex.of(given);
  // A variable that sets a part of a scalar would put it out of sight, and its faults with it.
  const candidates = given.map((each) =>
    places.within(each.path).length > 1
      ? { ...each, readings: each.readings.filter((reading) => !isScalar(reading)) }
      : each,
  );
  const chosen = new Map(candidates.map((each) => [each, each.value]));
  const layersOf = (values: ReadonlyMap<Candidate, Value>): Layers =>
    under.with(Array.from(values, ([each, value]) => ({ ...each, value })));
  let trials = 0;
  const misfitsWith = (values: ReadonlyMap<Candidate, Value>): Misfits => {
    trials++;
    return new Misfits(checker.trialFaults(layersOf(values)));
  };
  let misfits = misfitsWith(chosen);

  /** Tries each reading of all those at once that are worse than `enough`. Says whether any gained. */
  const improve = (group: readonly Candidate[], enough: number): boolean => {
    let hasGained = false;
    for (let turn = 0; trials < MOST_TRIALS; turn++) {
      const open = group.filter(
        ({ path, readings }) => turn < readings.length && misfits.at(path) > enough,
      );
      if (open.length === 0) break;
      const changes = open
        .map((each) => [each, each.readings[turn]] as const)
        .filter(([each, value]) => value !== chosen.get(each));
      if (changes.length === 0) continue;
      const tried = misfitsWith(new Map([...chosen, ...changes]));
      const gains = changes.filter(([{ path }]) => tried.at(path) < misfits.at(path));
      if (gains.length === 0) continue;
      for (const [each, value] of gains) chosen.set(each, value);
      misfits = gains.length === changes.length ? tried : misfitsWith(chosen);
      hasGained = true;
    }
    return hasGained;
  };

  // A fault at a variable is its own, so those are tried together. One around several may be that of
  // any, so those take turns. A gain can bring other faults to light.
  const levels = byDepth(candidates, ({ path }) => path.length);
  for (let hasGained = true; hasGained;) {
    hasGained =
      levels.filter((level) => improve(level, AROUND)).length > 0 ||
      turnsOf(candidates, misfits).filter((turn) => improve(turn, FITS)).length > 0;
  }
  return layersOf(chosen);
}

/** Each turn has one of the variables that a fault lies around, for every such fault. */
function turnsOf(candidates: readonly Candidate[], misfits: Misfits): Candidate[][] {
  const suspects = candidates.filter(({ path }) => misfits.at(path) === AROUND);
  const turns: Candidate[][] = [];
  for (const rivals of groupsOf(suspects, ({ path }) => misfits.outermostAround(path)).values())
    for (const [turn, each] of rivals.entries()) (turns[turn] ??= []).push(each);
  return turns;
}

class Misfits {
  private readonly all: PathIndex<SettingFault>;
  private readonly ofType: PathIndex<SettingFault>;
  /** No reading makes up for a key that is missing beside it. */
  private readonly ofPresent: PathIndex<SettingFault>;

  constructor(faults: readonly SettingFault[]) {
    const ofPresent = faults.filter(({ missing }) => !missing);
    this.all = PathIndex.of(faults);
    this.ofPresent = PathIndex.of(ofPresent);
    this.ofType = PathIndex.of(ofPresent.filter(({ isOfType }) => isOfType));
  }

  at(path: Path): number {
    if (this.ofType.at(path).length > 0) return OWN_TYPE;
    if (this.ofType.within(path).length > 0) return TYPE_INSIDE;
    if (this.all.within(path).length > 0) return INSIDE;
    return this.outermostAround(path) ? AROUND : FITS;
  }

  outermostAround(path: Path): SettingFault | undefined {
    return this.ofPresent.outermostOn(path);
  }
}
