/** In order of preference, so that inputs of one kind shrink to the same text. */
const PLAIN = ['a', '0', ' ', '\n'];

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
  }
  for (const [at, character] of [...characters.entries()]) {
    const plainer = [...PLAIN, character.toLowerCase()];
    plainer.some((other) => other === character || attempt(characters.with(at, other)));
  }
  return characters.join('');
}
