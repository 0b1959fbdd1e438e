// From the many inputs that show something, a few short ones that are unlike each other.

import type { Grammar } from '../../src/core/engine/contract';
import type { Inputs } from './inputs';
import { plainest, tokenNamesIn } from './plainness';

/** For each text wanted. Shrinking takes the time, and many texts shrink to the same one. */
const ATTEMPTS = 2;
/** Of one trait. Further texts that differ only in their tokens would say the same again. */
const MOST_ALIKE = 2;

export interface Search {
  readonly inputs: Inputs;
  /** Texts of other tokens are taken to show other things. */
  readonly grammar: Grammar;
  readonly wanted: number;
  /** Found for a like reader. Then only the traits that they lack are looked for. */
  readonly known?: readonly string[];
  /** Names what a text shows. */
  traitOf(text: string): string | undefined;
  /** Whether a shorter text still shows what this one does. */
  isLike(text: string, shorter: string): boolean;
}

/**
 * First one for each trait, then one for each changed spelling, then one for each set of tokens.
 * Of texts that are alike, the earliest is taken.
 */
export function shortestOf(texts: readonly string[], search: Search): string[] {
  const { inputs, grammar, wanted, known = [], traitOf, isLike } = search;
  const spellingIn = (text: string): string | undefined =>
    inputs.get(text)?.spelling?.toLowerCase();
  const tokensIn = (text: string): string =>
    [...new Set(tokenNamesIn(text, grammar))].sort().join();
  // A new word must not shrink to another, as `yes` would to `y`, or `1ms` to `1s`.
  const standsFor = (text: string, shorter: string): boolean => {
    const word = /^[a-z]$|[a-z]{2,}$/.exec(spellingIn(text) ?? '')?.[0] ?? '';
    return shorter.toLowerCase().includes(word) && isLike(text, shorter);
  };

  const found = new Set<string>();
  const countLike = (text: string): number =>
    [...found].filter((short) => traitOf(short) === traitOf(text)).length;
  for (const kindOf of known.length > 0 ? [traitOf] : [traitOf, spellingIn, tokensIn]) {
    const kinds = new Set([undefined, ...known.map(kindOf)]);
    let attempts = ATTEMPTS * wanted;
    for (const text of texts) {
      if (found.size === wanted || attempts === 0) break;
      const kind = kindOf(text);
      if (kinds.has(kind) || (kindOf === tokensIn && countLike(text) >= MOST_ALIKE)) continue;
      kinds.add(kind);
      if ([...found].some((short) => isCutFrom(text, short) && standsFor(text, short))) continue;
      found.add(plainest(text, grammar, (shorter) => standsFor(text, shorter)));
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
