/** In order of preference, so that inputs of one kind shrink to the same text. */
const PLAIN = ['a', '0', ' ', '\n'];

/** Their pairs are tried, so with more than these it would take too long. */
const MOST_MARKS = 12;

/** A short text that still has a property: ever smaller pieces are cut, and letters made plain. */
export function shrink(text: string, holds: (text: string) => boolean): string {
  let characters = [...text];
  const attempt = (candidate: string[]): boolean => {
    const isKept = holds(candidate.join(''));
    if (isKept) characters = candidate;
    return isKept;
  };
  for (let length = Infinity; characters.length < length;) {
    length = characters.length;
    for (let size = length; size > 0; size = size > 8 ? size >> 1 : size - 1) {
      const stride = size > 8 ? size : 1;
      for (let at = 0; at + size <= characters.length;)
        if (!attempt(characters.toSpliced(at, size))) at += stride;
    }
    if (characters.length === length) cutsAtMarks(characters).some(attempt);
  }
  for (const [at, character] of [...characters.entries()]) {
    const plainer = [...PLAIN, character.toLowerCase()];
    plainer.some((other) => other === character || attempt(characters.with(at, other)));
  }
  return characters.join('');
}

/** Two marks may go only together, as brackets do, or only with all that stands between them. */
function cutsAtMarks(characters: readonly string[]): string[][] {
  const marks = characters.flatMap((character, at) => (/\w/.test(character) ? [] : at));
  if (marks.length > MOST_MARKS) return [];
  return marks.flatMap((first, index) =>
    marks
      .slice(index + 1)
      .flatMap((last) => [
        characters.toSpliced(first, last - first + 1),
        characters.toSpliced(last, 1).toSpliced(first, 1),
      ]),
  );
}
