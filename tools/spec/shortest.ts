// From the many inputs that show something, a few short ones that are unlike each other.
import { shrink } from '../../src/conformance/sentences/shrink';
import type { Grammar } from '../../src/core/engine/contract';
import { tokensOf } from '../../src/core/engine/vocabulary';
import { Source } from '../../src/core/text/source';
import type { Inputs } from './inputs';

const MOST_SHRUNK = 60;

export interface Search {
  readonly inputs: Inputs;
  /** Texts of other tokens are taken to show other things. */
  readonly grammar: Grammar;
  /** Names what a text shows. It is shrunk for as long as that stays the same. */
  traitOf(text: string): string | undefined;
}

/** One of each kind comes before a second of any, and within such a round the shortest is first. */
export function shortestOf(texts: readonly string[], search: Search): string[] {
  const { inputs, grammar, traitOf } = search;
  const kindOf = (text: string): string => {
    const types = new Set(Array.from(tokensOf(grammar, new Source(text)), ({ type }) => type));
    return `${traitOf(text)} ${[...types].sort()}`;
  };
  const spelt = texts.filter((text) => inputs.get(text) !== undefined);
  const shrunk = [
    byTurns(spelt, (text) => `${inputs.get(text)}`.toLowerCase()),
    byTurns(texts, kindOf),
    byTurns(texts, traitOf),
  ].flatMap((some) => some.slice(0, MOST_SHRUNK));
  const shortest = [...new Set(shrunk)].map((text) => {
    const trait = traitOf(text);
    return shrink(text, (shorter) => traitOf(shorter) === trait);
  });
  return byTurns([...new Set(shortest)], traitOf);
}

export function byLength(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

function byTurns(texts: readonly string[], kindOf: (text: string) => unknown): string[] {
  const counts = new Map<unknown, number>();
  const turns = texts.toSorted(byLength).map((text) => {
    const kind = kindOf(text);
    const turn = counts.get(kind) ?? 0;
    counts.set(kind, turn + 1);
    return { text, turn };
  });
  return turns.sort((a, b) => a.turn - b.turn).map(({ text }) => text);
}
