// Runs the cases, and finds those whose outcome is no longer the expected one.
import { outcomeOf, type Case, type Outcome } from '../../src/conformance/case';
import { judge } from '../../src/conformance/judge';
import type { Value } from '../../src/core/data/value';
import type { Opened } from '../../src/core/editing/opened';
import type { Engine } from '../../src/core/engine/contract';
import type { EngineName } from '../../src/core/engine/engines';
import type { EditionValue } from '../../src/yini/edition-value';
import { DEFAULT_EDITION } from '../compile/editions';
import { textOf } from './readers';

export interface Cases {
  readonly format: string;
  readonly cases: readonly Case[];
  open(each: Case, engine: EngineName | Engine): Opened;
}

export interface Tried {
  /** With the format's name for a folder. */
  readonly name: string;
  readonly format: string;
  readonly status: 'passed' | 'failed';
  readonly tested: Case;
  readonly actual: Outcome;
  /** Undefined after an internal fault, which is nothing to accept. */
  readonly data?: Value;
}

export interface ChangedCase {
  readonly format: string;
  /** Its path within its suite. */
  readonly name: string;
  readonly text: string;
  /** What the case expects. */
  readonly before: Outcome;
  readonly after: Outcome;
}

export function tryCases(suite: Cases): Tried[] {
  const { format, cases } = suite;
  return cases.map((tested) => {
    const { actual, data } = read(tested, suite);
    const status = judge(tested.expected, actual).length === 0 ? 'passed' : 'failed';
    return { name: `${format}/${tested.name}`, format, status, tested, actual, data };
  });
}

export function changesIn(results: readonly Tried[]): ChangedCase[] {
  return results
    .filter(({ status }) => status === 'failed')
    .map(({ format, tested, actual }) => ({
      format,
      name: tested.name,
      text: textOf(tested),
      before: tested.expected,
      after: actual,
    }));
}

/** The edition that a case of YINI is about. */
export function editionOf({ options: { spec = DEFAULT_EDITION } }: Case): string {
  return typeof spec === 'string' ? spec : (spec as EditionValue).meanings.name;
}

/** Those of YINI's cases that are about one of these editions, each to be read by it. */
export function casesUnder(editions: readonly EditionValue[], cases: readonly Case[]): Case[] {
  return cases.flatMap((each) => {
    const spec = editions.find(({ meanings }) => meanings.name === editionOf(each));
    return spec ? { ...each, options: { ...each.options, spec } } : [];
  });
}

function read(tested: Case, { open }: Cases): Pick<Tried, 'actual' | 'data'> {
  try {
    const opened = open(tested, 'table');
    return { actual: outcomeOf(opened), data: opened.data };
  } catch (error) {
    return { actual: { diagnostics: [`1:1 error internal fault: ${error}`] } };
  }
}
