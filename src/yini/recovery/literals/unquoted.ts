// The advice on a text that lacks its quotes, with a fix where it is plain what the text is.
import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { insert, type TextEdit } from '../../../core/text/text-edit';
import { T } from '../../edition';
import { endsLine, endsValue, isOpener } from '../../lookahead';
import { isComment } from '../../places/comments';
import { spanOf, type Advice, type Situation } from '../situation';
import { joinsGlobs, type BareText } from './bare-text';

export function unquotedText(situation: Situation, first: Token, text: BareText): Advice {
  const { edition, lookahead } = situation;
  const { last } = text;
  const span = spanOf(first, last);
  const written = situation.text(span);
  // Quoting it all would not give the text that is meant.
  if (first.type === T.NAME && first.end === last.start && edition.strings.has(last.type))
    return { variant: 'prefix', end: first.end };
  const quoteAt = firstQuoteIn(situation, written);
  const end = span.start + quoteAt + 1;
  const next = quoteAt > 0 ? lookahead.tokenAt(end) : undefined;
  if (next && endsValue(next) && (end === span.end || !endsLine(next)))
    return {
      variant: 'openingQuote',
      end,
      fix: insert(span.start, written[quoteAt]),
    };
  const isBackticked =
    first.end === last.end &&
    !edition.strings.has(first.type) &&
    edition.forms[first.type] !== undefined;
  if (isBackticked) {
    const fix = situation.quoting(span, edition.textOf(lookahead.source.text, first));
    return { end: span.end, variant: 'backticked', fix };
  }
  const fix = quotingText(situation, first, text);
  return { end: span.end, variant: fix ? undefined : 'doubtful', fix };
}

/** Undefined where it is unclear how far the text reaches. */
export function quotingText(
  situation: Situation,
  first: Token,
  { last, doubt }: BareText,
): TextEdit | undefined {
  const start = doubt === undefined ? startOfText(situation, first) : undefined;
  if (start === undefined) return undefined;
  const span = { start, end: last.end };
  return situation.quoting(span, situation.text(span).trimEnd());
}

/** A glob that starts at the root may start with what the lexer takes for a whole comment. */
function startOfText({ lookahead, previous }: Situation, first: Token): number | undefined {
  const scanner = lookahead.scanner(previous.end);
  let start: number | undefined;
  while (scanner.end < first.start) {
    const token = scanner.next();
    if (joinsGlobs(lookahead, token)) return undefined;
    const isRemark = scanner.hidden && isComment(token, lookahead.edition);
    const isGlued = isRemark && !/\s/.test(lookahead.source.slice(token));
    start = isGlued ? (start ?? token.start) : undefined;
  }
  return start ?? first.start;
}

/** Whether the token at fault may be the tail of a glob, with the lines since another taken for a comment. */
export function followsFalseComment({ lookahead, previous, token, memory }: Situation): boolean {
  const { text } = lookahead.source;
  if (!text.endsWith(lookahead.edition.spelt.COMMENT_CLOSER, token.start)) return false;
  // While token after token is skipped, `previous` stays where it is.
  const { lastStall = 0 } = memory;
  const scanner = lookahead.scanner(
    Math.max(previous.end, lastStall < token.start ? lastStall : 0),
  );
  let before = previous;
  while (scanner.end < token.start) before = scanner.next();
  return before.type === T.MULTILINE_COMMENT && !endsLine(token);
}

/** Whether `1, 2` or `1 2` are items, and no text such as `0,30 * * * *`. */
export function isRunOfValues({ lookahead }: Situation, first: Token, last: Span): boolean {
  const { edition } = lookahead;
  const scanner = lookahead.scanner(first.start);
  while (scanner.end < last.end) {
    const token = scanner.nextVisible();
    if (edition.strings.has(token.type) || isOpener(token)) return true;
    if (!edition.plainScalars.has(token.type) && token.type !== T.COMMA) return false;
  }
  return true;
}

/** The offset of the first quote of any kind, or -1. */
export function firstQuoteIn({ edition: { spelt } }: Situation, text: string): number {
  const quotes = [spelt.QUOTE, spelt.APOSTROPHE].filter(
    (quote) => quote !== '' && text.includes(quote),
  );
  return quotes.length === 0 ? -1 : Math.min(...quotes.map((quote) => text.indexOf(quote)));
}
