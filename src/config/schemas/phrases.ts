import { PathIndex } from '../path-index';

/** A longer phrase is known by its start. */
const MOST_WORDS = 16;

/** Texts to look for in messages, as whole words and in any letter case. */
export class Phrases {
  private readonly byWords = new PathIndex<true>();

  constructor(texts: Iterable<string>) {
    for (const text of texts) {
      // A message may show it with escapes.
      for (const spelling of new Set([text, JSON.stringify(text).slice(1, -1)])) {
        const words = wordsOf(spelling).slice(0, MOST_WORDS);
        if (words.length > 0) this.byWords.add(words, true);
      }
    }
  }

  areIn(message: string): boolean {
    const words = wordsOf(message);
    return words.some((_, start) =>
      this.byWords.outermostOn(words.slice(start, start + MOST_WORDS)),
    );
  }
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[a-z\d]+|\S/g) ?? [];
}
