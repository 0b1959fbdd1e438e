// How to write a name or a string. The lexer says whether a spelling reads back as meant.
import { soleTokenType } from '../../core/engine/vocabulary';
import { ESCAPED_CHARACTERS } from '../read/strings';
import { syntaxOf, T } from '../syntax';

/** Shortcuts for what is plainly fit. All else is put to the lexer. */
const PLAIN_NAME = /^[A-Za-z_]\w*$/;
/* eslint-disable no-control-regex -- control characters are what these look for */
const QUOTE_OR_CONTROL = /["'\x00-\x1F]/;
const CONTROL = /[\x00-\x1F\x7F-\x9F]/;
const CONTROL_BUT_LAYOUT = /[\x00-\x08\x0B-\x1F\x7F-\x9F]/;
/* eslint-enable no-control-regex */

/** The name bare if it can be, else in backticks. Undefined if YINI cannot hold it. */
export function spellName(name: string): string | undefined {
  if (PLAIN_NAME.test(name)) return name;
  const { grammar, names } = syntaxOf();
  const type = soleTokenType(grammar, name);
  if (type !== undefined && type !== T.BACKTICKED_NAME && names.has(type)) return name;
  const backticked = `\`${name}\``;
  return soleTokenType(grammar, backticked) === T.BACKTICKED_NAME ? backticked : undefined;
}

/** A raw string if the text can be one, in triple quotes if it must; else a C string. */
export function spellString(text: string, quote = '"'): string {
  if (!QUOTE_OR_CONTROL.test(text)) return quote + text + quote;
  const hasLines = text.includes('\n');
  const usable = text.includes(quote) ? (quote === '"' ? "'" : '"') : quote;
  const raw = usable + text + usable;
  if (!hasLines && isToken(raw, T.RAW_STRING)) return raw;
  // Control characters would be invisible in a raw string, but for tabs that indent its lines.
  const isVisible = !(hasLines ? CONTROL_BUT_LAYOUT : CONTROL).test(text);
  const closesEarly = text.includes('"""') || text.endsWith('"');
  return isVisible && !closesEarly ? `"""${text}"""` : `C"${escapeText(text)}"`;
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
  if (typeof value === 'bigint' || !needsOwnSpelling(value)) return String(value);
  return value === 0 ? '-0.0' : value.toExponential();
}

/** Written as JavaScript does, a negative zero loses its sign, and a large double reads as a bigint. */
export function needsOwnSpelling(value: number): boolean {
  return Math.abs(value) > Number.MAX_SAFE_INTEGER || Object.is(value, -0);
}

export function spellEscape(character: string): string {
  if (`"'\\`.includes(character)) return `\\${character}`;
  const letter = Object.keys(ESCAPED_CHARACTERS).find(
    (key) => ESCAPED_CHARACTERS[key] === character,
  );
  return `\\${letter ?? `x${character.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
}
