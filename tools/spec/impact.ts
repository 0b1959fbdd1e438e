// What a change of a grammar does beyond the written cases.
import { Random } from '../../src/conformance/sentences/random';
import { isSentence, SentenceGenerator } from '../../src/conformance/sentences/sentences';
import { shrink } from '../../src/conformance/sentences/shrink';
import type { Grammar } from '../../src/core/engine/contract';
import { Source } from '../../src/core/text/source';

const SENTENCES = 10_000;
const LONGEST_SENTENCE = 14;
const MOST_SHRUNK = 400;
const MOST_SHOWN = 10;

/** The shortest inputs found that one grammar accepts and the other refuses. */
export function onlyAcceptedBy(one: Grammar, other: Grammar, seed: number): string[] {
  const differs = (text: string): boolean =>
    !isSentence(other, new Source(text)) && isSentence(one, new Source(text));
  const random = new Random(seed);
  const generator = new SentenceGenerator(one, random);
  const sentences = Array.from({ length: SENTENCES }, () =>
    generator.sentence(random.below(LONGEST_SENTENCE)),
  );
  const shrunk = sentences
    .filter(differs)
    .slice(0, MOST_SHRUNK)
    .map((text) => shrink(text, differs));
  return [...new Set(shrunk)]
    .sort((a, b) => a.length - b.length || (a < b ? -1 : 1))
    .slice(0, MOST_SHOWN);
}
