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

/** A raw string if the text can be one, in triple quotes if it must; else a C string. */
export function spellString(text: string, quote = '"'): string {
  const usable = text.includes(quote) ? (quote === '"' ? "'" : '"') : quote;
  const raw = usable + text + usable;
  if (isToken(raw, T.RAW_STRING)) return raw;
  // Control characters would be invisible in a raw string, but for tabs that indent its lines.
  const isVisible = !(text.includes('\n') ? /[^\P{Cc}\n\t]/u : /\p{Cc}/u).test(text);
  const triple = `"""${text}"""`;
  return isVisible && isToken(triple, T.RAW_TRIPLE_STRING) ? triple : `C"${escapeText(text)}"`;
}

export function isToken(text: string, type: number): boolean {
  return soleTokenType(syntaxOf().grammar, text) === type;
}

/** The text as it stands between the quotes of a C string. */
export function escapeText(text: string, quote = '"'): string {
  return text.replace(quote === '"' ? /["\\\p{Cc}]/gu : /['\\\p{Cc}]/gu, spellEscape);
}

/** A finite number, spelt so that it reads back with its sign and type. */
export function spellNumber(value: number | bigint): string {
  if (Object.is(value, -0)) return '-0.0';
  // Written out, its digits would read back as a bigint.
  const isUnsafe = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return isUnsafe ? value.toExponential() : String(value);
}

export function spellEscape(character: string): string {
  if (`"'\\`.includes(character)) return `\\${character}`;
  const letter = Object.keys(ESCAPED_CHARACTERS).find(
    (key) => ESCAPED_CHARACTERS[key] === character,
  );
  return `\\${letter ?? `x${character.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
}
