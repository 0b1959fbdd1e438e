// What stands on the rest of a line, which tells one mistake from another.
import type { Token } from '../../core/engine/contract';
import { T } from '../edition';
import { endsLine, isCloser, isOpener, isSeparator, type Lookahead } from '../lookahead';

/** The last visible token on the line from `first` on, or the last before one that stops it. */
export function lastOnLine(
  lookahead: Lookahead,
  first: Token,
  stopsAt: (token: Token) => boolean = () => false,
): Token {
  const scanner = lookahead.scanner(first.end);
  for (let last = first; ;) {
    const token = scanner.nextVisible();
    if (endsLine(token) || stopsAt(token)) return last;
    last = token;
  }
}

/** The `=` or `:` after the text that starts with `first`, if that text could be meant as a name. */
export function separatorAfter(lookahead: Lookahead, first: Token): Token | undefined {
  const last = lastOnLine(
    lookahead,
    first,
    (token) => isSeparator(token) || token.type === T.COMMA,
  );
  const next = lookahead.tokenAt(last.end);
  return isSeparator(next) && !isOpener(first) ? next : undefined;
}

/** Whether the line reads like `[Server]` or `[[servers]]`, rather than like a list. */
export function isIniHeader(lookahead: Lookahead, opener: Token): boolean {
  if (opener.type !== T.OPEN_BRACKET) return false;
  const scanner = lookahead.scanner(opener.end);
  let inner = scanner.nextVisible();
  if (inner.type === T.OPEN_BRACKET) inner = scanner.nextVisible();
  if (lookahead.edition.valueStarts.has(inner.type) || isCloser(inner) || endsLine(inner))
    return false;
  const stopsAt = (token: Token): boolean =>
    token.type === T.COMMA || token.type === T.SEMICOLON_LINE;
  return lastOnLine(lookahead, inner, stopsAt).type === T.CLOSE_BRACKET;
}

/** The value that starts the next line of content, where a member should. */
export function lateValueAt(lookahead: Lookahead, offset: number): Token | undefined {
  const token = lookahead.contentAt(offset);
  const isValue = lookahead.edition.valueStarts.has(token.type);
  return isValue && !isIniHeader(lookahead, token) && !separatorAfter(lookahead, token)
    ? token
    : undefined;
}
