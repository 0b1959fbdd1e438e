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
  let best: string | undefined;
  let bestDistance = Math.max(Math.floor(typed.length / 3), 1) + 1;
  for (const candidate of candidates) {
    const known = candidate.toLowerCase();
    if (Math.abs(known.length - typed.length) >= bestDistance) continue;
    const distance = editDistance(typed, known);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** How many insertions, removals, changes and swaps of neighbours turn one text into the other. */
function editDistance(from: string, to: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let column = 1; column <= to.length; column++) {
      const isSame = from[row - 1] === to[column - 1];
      const isSwap =
        row > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      current[column] = Math.min(
        above[column] + 1,
        current[column - 1] + 1,
        above[column - 1] + (isSame ? 0 : 1),
        isSwap ? twoAbove[column - 2] + 1 : Infinity,
      );
    }
    [twoAbove, above] = [above, current];
  }
  return above[to.length];
}
