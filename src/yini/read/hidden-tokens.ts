// The faults that lie in hidden tokens.
import type { Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { CODES } from '../codes';
import { T } from '../edition';
import { endsLine, isCloser, isOpener, type Lookahead } from '../lookahead';
import { worthOf } from './numbers';

/** The hidden tokens that may be a fault. */
export const NOTICED_TOKENS: readonly number[] = [
  T.SHEBANG,
  T.MULTILINE_COMMENT,
  T.INVISIBLE_CHARACTERS,
  T.UNCLOSED_COMMENT,
];

/** `previous` is the visible token before it. */
export function faultOfHidden(
  token: Token,
  previous: Token,
  lookahead: Lookahead,
): Fault | undefined {
  const { source, edition } = lookahead;
  const { type, start } = token;
  if (type === T.SHEBANG) return { code: CODES['misplaced-shebang'], span: token };
  if (type === T.INVISIBLE_CHARACTERS) return { code: CODES['invisible-character'], span: token };
  if (type === T.UNCLOSED_COMMENT) {
    const end = start + (edition.spellingAt('COMMENT_OPENER', source.text, start)?.length ?? 1);
    const mayBeValue = !endsLine(previous) && /[^\s*]/.test(source.text.charAt(end));
    const variant = mayBeValue ? 'value' : undefined;
    return { code: CODES['unclosed-comment'], variant, span: { start, end } };
  }
  // Only an edition in which it ends no line hides a comment over several lines.
  const splits = splitsStatement(lookahead, previous, token);
  return splits ? { code: CODES['line-break-in-comment'], span: token } : undefined;
}

/** The comment like `#336699` that stands after a token, where a member's value should. */
export function hashHexAfter(lookahead: Lookahead, equals: Span): Token | undefined {
  const scanner = lookahead.scanner(equals.end);
  for (let token = scanner.next(); scanner.hidden; token = scanner.next())
    if (token.type === T.HASH_HEX_VALUE) return token;
  return undefined;
}

/** The `#336699` that a comment starts with, and the digits in it. */
export function hashHexOf(
  { source, edition }: Lookahead,
  comment: Token,
): { span: Span; digits: string } {
  const { text } = source;
  const first =
    comment.start + (edition.spellingAt('HASH_PREFIX', text, comment.start)?.length ?? 0);
  let end = first;
  while (end < comment.end && worthOf(text[end], 16, edition.meanings.numbers) !== undefined) end++;
  return { span: { start: comment.start, end }, digits: text.slice(first, end) };
}

export function hashHexFault(lookahead: Lookahead, comment: Token): Fault {
  const { span, digits } = hashHexOf(lookahead, comment);
  return { code: CODES['hash-hex'], span, details: { digits } };
}

/** 3.3 Whether a line break in the place of a comment would change what the line says. */
export function splitsStatement(lookahead: Lookahead, previous: Token, comment: Token): boolean {
  const next = lookahead.tokenAfterHidden(comment);
  const leadsOn = isOpener(previous) || previous.type === T.COMMA || previous.type === T.PLUS;
  const isAwaited = isCloser(next) || next.type === T.COMMA;
  return !endsLine(previous) && !endsLine(next) && !leadsOn && !isAwaited;
}
