// From the many inputs that show something, a few short ones that are unlike each other.
import { shrink } from '../../src/conformance/sentences/shrink';
import type { Grammar } from '../../src/core/engine/contract';
import { tokensOf } from '../../src/core/engine/vocabulary';
import { Source } from '../../src/core/text/source';
import type { Inputs } from './inputs';

/** For each text wanted. Shrinking takes the time, and many texts shrink to the same one. */
const ATTEMPTS = 2;

export interface Search {
  readonly inputs: Inputs;
  /** Texts of other tokens are taken to show other things. */
  readonly grammar: Grammar;
  readonly wanted: number;
  /** Names what a text shows. */
  traitOf(text: string): string | undefined;
  /** Whether a shorter text still shows what this one does. */
  isLike(text: string, shorter: string): boolean;
}

/** First one for each trait, then one for each changed spelling, then one for each set of tokens. */
export function shortestOf(texts: readonly string[], search: Search): string[] {
  const { inputs, grammar, wanted, traitOf, isLike } = search;
  const spellingIn = (text: string): string | undefined =>
    inputs.get(text)?.spelling?.toLowerCase();
  const tokensIn = (text: string): string =>
    [...new Set(Array.from(tokensOf(grammar, new Source(text)), ({ type }) => type))].sort().join();
  // A new word must not shrink to another, as `yes` would to `y`.
  const standsFor = (text: string, shorter: string): boolean => {
    const word = /^[a-z]+$/.exec(spellingIn(text) ?? '')?.[0] ?? '';
    return shorter.toLowerCase().includes(word) && isLike(text, shorter);
  };

  const sorted = texts.toSorted(byLength);
  const found = new Set<string>();
  for (const kindOf of [traitOf, spellingIn, tokensIn]) {
    const kinds = new Set<string | undefined>([undefined]);
    let attempts = ATTEMPTS * wanted;
    for (const text of sorted) {
      if (found.size === wanted || attempts === 0) break;
      const kind = kindOf(text);
      if (kinds.has(kind)) continue;
      kinds.add(kind);
      if ([...found].some((short) => isCutFrom(text, short) && standsFor(text, short))) continue;
      found.add(shrink(text, (shorter) => standsFor(text, shorter)));
      attempts--;
    }
  }
  return [...found];
}

export function byLength(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : 1);
}

/** Whether leaving out characters of a text can give the short one, in any letter case. */
function isCutFrom(text: string, short: string): boolean {
  const wanted = [...short.toLowerCase()];
  let matched = 0;
  for (const character of text.toLowerCase()) if (character === wanted[matched]) matched++;
  return matched === wanted.length;
}
