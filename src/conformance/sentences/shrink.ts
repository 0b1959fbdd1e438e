/** In order of preference, so that inputs of one kind shrink to the same text. */
const PLAIN = ['a', '0', ' ', '\n'];

/** Their pairs are tried, so with more than these it would take too long. */
const MOST_MARKS = 12;

/** Yields texts, is told of each whether it has the property, and returns the shortest that has. */
type Search<Result> = Generator<string, Result, boolean>;

/** A short text that still has a property: ever smaller pieces are cut, and letters made plain. */
export function shrink(text: string, holds: (text: string) => boolean): string {
  const search = searchFrom(text);
  let step = search.next();
  while (!step.done) step = search.next(holds(step.value));
  return step.value;
}

/** The same, for a property that another process judges. */
export async function shrinkAsync(
  text: string,
  holds: (text: string) => Promise<boolean>,
): Promise<string> {
  const search = searchFrom(text);
  let step = search.next();
  while (!step.done) step = search.next(await holds(step.value));
  return step.value;
}

function* searchFrom(text: string): Search<string> {
  let characters = [...text];
  function* attempt(candidate: string[]): Search<boolean> {
    const isKept = yield candidate.join('');
    if (isKept) characters = candidate;
    return isKept;
  }
  for (let length = Infinity; characters.length < length;) {
    length = characters.length;
    for (let size = length; size > 0; size = size > 8 ? size >> 1 : size - 1) {
      const stride = size > 8 ? size : 1;
      for (let at = 0; at + size <= characters.length;)
        if (!(yield* attempt(characters.toSpliced(at, size)))) at += stride;
    }
    if (characters.length === length)
      for (const cut of cutsAtMarks(characters)) if (yield* attempt(cut)) break;
  }
  for (const [at, character] of [...characters.entries()]) {
    for (const plainer of [...PLAIN, character.toLowerCase()])
      if (plainer === character || (yield* attempt(characters.with(at, plainer)))) break;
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
