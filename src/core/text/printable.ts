/** Controls, characters that reorder or hide text, unpaired surrogates, and unusual spaces. */
const UNPRINTABLE = /(?![ \t\u200D])[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

const SHORT_ESCAPES: Record<string, string | undefined> = { '\n': '\\n', '\r': '\\r' };

/** Makes input safe to echo on one line of a terminal. Tabs stay. */
export function printable(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (character) => SHORT_ESCAPES[character] ?? `\\u{${hexCodePoint(character)}}`,
  );
}

/** The number of a text's first character as Unicode writes it: `00A0`. */
export function hexCodePoint(text: string): string {
  return (text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
}

export const SPACE_SEPARATOR = /\p{Zs}/u;

export function describeCharacter(character: string): string {
  if (character === '\t') return 'a tab';
  if (character === '\u00A0') return 'a no-break space';
  if (character === '\u200B') return 'a zero-width space';
  if (character === '\uFEFF') return 'a byte order mark';
  if (SPACE_SEPARATOR.test(character)) return 'an unusual space';
  return /\p{Cc}/u.test(character) ? 'a control character' : 'an invisible character';
}
