// How to write a name or a string. The lexer says whether a spelling reads back as meant.
import { soleTokenType } from '../core/engine/vocabulary';
import { ESCAPED_CHARACTERS } from './strings';
import { syntaxOf, T } from './syntax';

/** The name bare if it can be, else in backticks. Undefined if YINI cannot hold it. */
export function spellName(name: string): string | undefined {
  const { grammar, names } = syntaxOf();
  const type = soleTokenType(grammar, name);
  if (type !== undefined && type !== T.BACKTICKED_NAME && names.has(type)) return name;
  const backticked = `\`${name}\``;
  return soleTokenType(grammar, backticked) === T.BACKTICKED_NAME ? backticked : undefined;
}

/** A raw string if the text can be one, else a C string. */
export function spellString(text: string): string {
  const { grammar } = syntaxOf();
  const raw = text.includes('"') ? `'${text}'` : `"${text}"`;
  if (soleTokenType(grammar, raw) === T.RAW_STRING) return raw;
  return `C"${text.replace(/["\\\p{Cc}]/gu, spellEscape)}"`;
}

export function spellEscape(character: string): string {
  if (character === '"' || character === '\\') return `\\${character}`;
  const letter = Object.keys(ESCAPED_CHARACTERS).find(
    (key) => ESCAPED_CHARACTERS[key] === character,
  );
  return `\\${letter ?? `x${character.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
}
