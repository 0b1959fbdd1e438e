/** To compare two spellings takes the product of their lengths, and no typed word is longer. */
const LONGEST_WORD = 200;

/** The characters of candidates that one run of guesses may go through. */
const MOST_CHARACTERS = 1_000_000;
const ALWAYS_GUESSED = 20;

/**
 * Guesses for one word after another. Many words against many candidates would take their product,
 * so after the first few words it goes on only while the work stays small.
 */
export class Guesser {
  private guesses = 0;
  private characters = 0;

  get isSpent(): boolean {
    return this.guesses >= ALWAYS_GUESSED && this.characters >= MOST_CHARACTERS;
  }

  nearest(
    word: string,
    candidates: readonly string[],
    isEligible: (candidate: string) => boolean = () => true,
  ): string | undefined {
    if (this.isSpent) return undefined;
    this.guesses++;
    for (const candidate of candidates) this.characters += candidate.length + 1;
    return nearest(word, candidates.filter(isEligible));
  }
}

/** The candidate that a mistyped word most likely meant, in any letter case, if one is close. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const typed = word.toLowerCase();
  const holding = candidates.filter(
    (known) => typed.length > 2 && known.toLowerCase().includes(typed),
  );
  const completion = holding.find((known) => known.toLowerCase().startsWith(typed));
  return completion ?? closestSpelling(typed, candidates) ?? holding.at(0);
}

/** Up to a third of the word may be wrong. */
function closestSpelling(typed: string, candidates: readonly string[]): string | undefined {
  if (typed.length > LONGEST_WORD) return undefined;
  let best: string | undefined;
  let bestDistance = Math.max(Math.floor(typed.length / 3), 1) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    if (Math.abs(known.length - typed.length) >= bestDistance) continue;
    const distance = editDistance(typed, known, bestDistance);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/**
 * How many insertions, removals, changes and swaps of neighbours turn one text into the other. It
 * stops with the bound once that is reached.
 */
function editDistance(from: string, to: string, bound: number): number {
  let [twoAbove, above, current]: number[][] = [[], [], []];
  for (let column = 0; column <= to.length; column++) above[column] = column;
  for (let row = 1; row <= from.length; row++) {
    let least = (current[0] = row);
    for (let column = 1; column <= to.length; column++) {
      const isSame = from[row - 1] === to[column - 1];
      const isSwap =
        row > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        above[column] + 1,
        current[column - 1] + 1,
        above[column - 1] + (isSame ? 0 : 1),
        isSwap ? twoAbove[column - 2] + 1 : bound,
      );
      least = Math.min(least, current[column]);
    }
    if (least >= bound) return bound;
    [twoAbove, above, current] = [above, current, twoAbove];
  }
  return above[to.length];
}
