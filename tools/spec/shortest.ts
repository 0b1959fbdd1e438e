// From the many inputs that show something, a few short ones that are unlike each other.
import { shrink } from '../../src/conformance/sentences/shrink';
import type { Grammar } from '../../src/core/engine/contract';
import { tokensOf } from '../../src/core/engine/vocabulary';
import { Source } from '../../src/core/text/source';
import type { Inputs } from './inputs';

export interface Search {
  readonly inputs: Inputs;
  /** Texts of other tokens are taken to show other things. */
  readonly grammar: Grammar;
  /** Shrinking is what takes the time, so each way of picking texts has only so many turns. */
  readonly mostShrunk: number;
  /** Names what a text shows. */
  traitOf(text: string): string | undefined;
  /** Whether a shorter text still shows what this one does. */
  isLike(text: string, shorter: string): boolean;
}

/** One of each trait comes before a second of any, and within such a round the shortest is first. */
export function shortestOf(texts: readonly string[], search: Search): string[] {
  const { inputs, grammar, mostShrunk, traitOf, isLike } = search;
  const tokensIn = (text: string): string => {
    const types = new Set(Array.from(tokensOf(grammar, new Source(text)), ({ type }) => type));
    return `${traitOf(text)} ${[...types].sort()}`;
  };
  const shrunk = (text: string): string => shrink(text, (shorter) => isLike(text, shorter));

  const spelt = texts.filter((text) => inputs.get(text) !== undefined);
  const bySpelling = byTurns(spelt, (text) => inputs.get(text)?.toLowerCase());
  const found = new Set(bySpelling.slice(0, mostShrunk).map(shrunk));
  for (const kindOf of [traitOf, tokensIn]) {
    const isNew = (text: string): boolean =>
      ![...found].some((short) => isCutFrom(text, short) && isLike(text, short));
    let left = mostShrunk;
    for (const text of byTurns(texts, kindOf))
      if (left > 0 && isNew(text)) {
        found.add(shrunk(text));
        left--;
      }
  }
  return byTurns([...found], traitOf);
}

export function byLength(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

/** Whether leaving out characters of a text can give the short one. */
function isCutFrom(text: string, short: string): boolean {
  let matched = 0;
  for (let at = 0; at < text.length; at++) if (text[at] === short[matched]) matched++;
  return matched === short.length;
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
