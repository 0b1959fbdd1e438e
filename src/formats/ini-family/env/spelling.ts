// How a value is quoted, so that as many readers as can be get it as it is.
import { grammar } from '../../../../generated/env/grammar';
import { soleTokenType } from '../../../core/engine/vocabulary';
import type { Surroundings } from '../dialect';
import { hasSpareBlank, type Line } from './lines';
import { DOTENV, HARMLESS, misreadersOf, quoteOf, reads, SHELL, type Reader } from './readers';
import { shellRuns } from './shell';

/** The separator and the value. Undefined if the text has no spelling. */
export function assignmentOf(
  text: string,
  named: Reader | undefined,
  { separator: usual = '=', old, rest = '' }: Surroundings = {},
): string | undefined {
  const separator = keepsSeparator(usual, named, old === undefined) ? usual : '=';
  const gap = touches(rest) ? ' ' : '';
  const quote = quoteOf(old ?? '') || (needsQuotes(text, separator, rest) ? "'" : '');
  const spelling = spellingOf(text, named, quote);
  if (spelling === undefined) return undefined;
  return separator + (hasSpareBlank(rest) ? spelling.trimEnd() : spelling) + gap;
}

/** Whether some reader would take what follows a value on its line for a part of it. */
export function runsOn({ separator, spelling, rest }: Line): boolean {
  return touches(rest) || (quoteOf(spelling) === '' && needsQuotes(spelling, separator, rest));
}

function touches(rest: string): boolean {
  return /^\S/.test(rest);
}

/** Some readers take a comment or the next line for an empty value, and a tab for part of a bare one. */
function needsQuotes(text: string, separator: string, rest: string): boolean {
  return text === '' ? rest !== '' || separator !== '=' : /^ *[^\S ]/.test(rest);
}

/** Single quotes come first, as the fewest readers do anything to what stands between them. */
export function spellingsOf(text: string, named?: Reader): string[] {
  const { escapes } = named ?? DOTENV;
  const quoted = [`'${text}'`, `"${text}"`, `"${escapes.write(text)}"`, `\`${text}\``];
  if (HARMLESS.test(text)) return [text, ...quoted];
  // A last backslash would escape a quote, or to a shell the line break. The others drop the blank.
  return [...quoted, named === undefined && text.endsWith('\\') ? `${text} ` : text];
}

/**
 * Of the spellings that the named reader takes, or with none dotenv, the one that the fewest others
 * misread. Unless a reader is named, one that a shell would run comes last, and is then refused.
 */
export function spellingOf(text: string, named?: Reader, quote = ''): string | undefined {
  if (quote === '' && HARMLESS.test(text)) return text;
  // No variable can hold a NUL.
  if (text.includes('\0')) return undefined;
  const own = named ?? DOTENV;
  const all = spellingsOf(text, named);
  const alike = all.filter((each) => quote !== '' && quoteOf(each) === quote);
  let best: { spelling: string; flaws: number } | undefined;
  for (const spelling of [...alike, ...all]) {
    if (!reads(own, spelling, text) || !isOneValue(spelling)) continue;
    const misreaders = misreadersOf(spelling, text).length;
    if (misreaders === 0) return spelling;
    const flaws = named === undefined && shellRuns(spelling) ? Infinity : misreaders;
    if (best === undefined || flaws < best.flaws) best = { spelling, flaws };
  }
  return best?.spelling;
}

/** Whoever it is for, our grammar must take it, and reads a carriage return as a line feed. */
function isOneValue(spelling: string): boolean {
  if (spelling.includes('\r')) return false;
  return spelling === '' || soleTokenType(grammar, spelling.trimEnd(), 'VALUE') !== undefined;
}

/** `A = 1` was never meant for a shell, and keeps its layout. After `A= `, a shell would run the value. */
function keepsSeparator(separator: string, named: Reader | undefined, isNew: boolean): boolean {
  if (named) return named.separator.test(separator);
  return SHELL.separator.test(separator) || (!isNew && !separator.startsWith('='));
}
