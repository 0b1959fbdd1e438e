// Strings in double quotes (2.3), both ways.
import { ESCAPES } from '../../../../generated/jngl/meanings';

const CHARACTERS = new Map(Object.entries<string>(ESCAPES.ESCAPE_LETTER));
const LETTERS = new Map([...CHARACTERS].map(([letter, character]) => [character, letter]));

const ESCAPE = /\\(?:u([\da-fA-F]{4})|([^]))/gu;
// eslint-disable-next-line no-control-regex -- control characters are among what it looks for
const TO_ESCAPE = /["\\\x00-\x1F\p{Cs}]/gu;

export function unescaped(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(ESCAPE, (_, digits: string | undefined, letter: string) =>
    digits ? String.fromCharCode(parseInt(digits, 16)) : (CHARACTERS.get(letter) as string),
  );
}

export function quoted(text: string): string {
  return `"${text.replace(TO_ESCAPE, escapeOf)}"`;
}

function escapeOf(character: string): string {
  const digits = character.charCodeAt(0).toString(16).padStart(4, '0');
  return `\\${LETTERS.get(character) ?? `u${digits}`}`;
}
