// The fix that adds the closers which a list or an object lacks.
import type { Token } from '../../../core/engine/contract';
import { indentAt, lineBreakOf } from '../../../core/text/lines';
import { insert, type TextEdit } from '../../../core/text/text-edit';
import { T, type Edition } from '../../edition';
import { endsLine, isCloser, isOpener, type Lookahead } from '../../lookahead';
import { isComment } from '../../places/comments';
import { joinsGlobs, mayBeText } from '../literals/bare-text';
import { closerOf, type PlacedToken, type Unclosed } from './pairing';
import type { Statement } from './statement';

export function spellCloser(opener: Token, { spelt }: Edition): string {
  return closerOf(opener) === T.CLOSE_BRACKET ? spelt.CLOSE_BRACKET : spelt.CLOSE_BRACE;
}

/** An opener that ends its line is closed on a line of its own, and any other after its last entry. */
export function closing(
  lookahead: Lookahead,
  statement: Statement,
  culprit: Unclosed,
): TextEdit | undefined {
  if (!isPlain(lookahead, statement, culprit)) return undefined;
  const { source, edition } = lookahead;
  const { openers, last, beforeLast, next } = culprit;
  const hasComma = last.type === T.COMMA;
  const needsComma = next !== undefined && !isCloser(next);
  const takesLine = (opener: Token): boolean =>
    last.start > source.lineAt(opener.start).end &&
    endsLine(lookahead.tokenAt(opener.end)) &&
    next?.startsLine !== false;
  const closers = openers.map((opener) => {
    const closer = spellCloser(opener, edition);
    if (takesLine(opener))
      return lineBreakOf(source.text) + indentAt(source, opener.start) + closer;
    const isOnLine = last.start < source.lineAt(opener.start).end || opener === openers[0];
    return opener.type === T.OPEN_BRACE && isOnLine ? ` ${closer}` : closer;
  });

  // A comma alone on its line is all that is left of the line of the closer.
  if (next?.type === T.COMMA) return insert(next.start, closers.join('').trimStart());
  const [innermost] = openers;
  if (hasComma && !takesLine(innermost))
    return insert(beforeLast?.end ?? last.start, closers.join(''));
  const at = takesLine(innermost) ? lookahead.tokenAt(last.end).start : last.end;
  return insert(at, closers.join('') + (needsComma ? edition.spelt.COMMA : ''));
}

/** Whether the list or object ends in a whole entry, and nothing but its closer is amiss. */
function isPlain(lookahead: Lookahead, statement: Statement, culprit: Unclosed): boolean {
  const { source, edition } = lookahead;
  const { openers, last, beforeLast, next } = culprit;
  const isOnOneLine = last.end <= source.lineAt(openers[0].start).end;
  const entryEnd = last.type === T.COMMA ? beforeLast : last;
  if (entryEnd === undefined || hidesEntries(lookahead, last)) return false;
  if (hasFalseComment(lookahead, openers[0], last)) return false;
  // Unquoted text with a comment's mark in it would hide the closer too.
  if (lookahead.tokenAt(last.start).end !== last.end) return false;
  const endsEntry =
    edition.valueStarts.has(entryEnd.type) ||
    isCloser(entryEnd) ||
    entryEnd.type === T.NAME ||
    entryEnd.type === T.BARE_TEXT;
  if (!endsEntry || (next === undefined && mayGoOn(lookahead, last, openers[0]))) return false;
  if (isOnOneLine && entryEnd === last) return true;
  // `a = [1, 2,` has most likely lost more than its closer.
  if (isOpener(entryEnd) || (isOnOneLine && next === undefined)) return false;
  return statement.isAligned && statement.unpaired.length === 1;
}

/** Whether what passes for the next header is rather an item, such as the pattern `^a.*$`. */
function mayGoOn(lookahead: Lookahead, last: Token, opener: PlacedToken): boolean {
  const next = lookahead.contentAt(last.end);
  return (
    (lookahead.edition.headerStarts.has(next.type) || next.type === T.TERMINATOR) &&
    indentAt(lookahead.source, next.start).length > opener.indent &&
    lookahead.source.text.charAt(next.end).trim() !== ''
  );
}

/** Whether the comment after the last entry may be no comment, as in `[1#a, 2]`. */
function hidesEntries(lookahead: Lookahead, last: Token): boolean {
  const scanner = lookahead.scanner(last.end);
  for (let token = scanner.next(); scanner.hidden; token = scanner.next()) {
    const isGlued = token.start === last.end && isComment(token, lookahead.edition);
    if (isGlued || mayBeText(lookahead, token)) return true;
  }
  return false;
}

/** Such a comment may have taken the closer with it. */
function hasFalseComment(lookahead: Lookahead, opener: Token, last: Token): boolean {
  const scanner = lookahead.scanner(opener.end);
  while (scanner.end < last.start) if (joinsGlobs(lookahead, scanner.next())) return true;
  return false;
}
