// The edits that take a faulty form away and keep the data. `upgrade` applies them too.
import type { Token } from '../../core/engine/contract';
import { lineBreakOf, splitLines } from '../../core/text/lines';
import type { Span } from '../../core/text/source';
import { endOfLineAbove, isBlank, isLineBreak, startOfBlanksBefore } from '../../core/text/spans';
import { insert, replace, type TextEdit } from '../../core/text/text-edit';
import { T } from '../edition';
import type { Lookahead } from '../lookahead';
import { Speller } from '../write/speller';

/**
 * Any form may report these codes, and so each fix first looks whether it has its own before it.
 * `itemEnd` is the last token of the item that a comma follows.
 */
export function fixOf(
  code: string,
  span: Span,
  lookahead: Lookahead,
  itemEnd?: Token,
): TextEdit | undefined {
  const { edition, source } = lookahead;
  const { text } = source;
  const type = edition.typeOf(source.slice(span));
  const isSpacedBefore = text[span.start - 1] === ' ';
  switch (code) {
    case 'equals-in-object': {
      if (type !== T.EQUALS) return undefined;
      // The space keeps a member named hex from running into its value.
      const colon = edition.spelt.COLON + (text[span.end] === ' ' ? '' : ' ');
      return replace({ start: span.start - Number(isSpacedBefore), end: span.end }, colon);
    }
    case 'colon-assignment': {
      if (type !== T.COLON) return undefined;
      const after = text[span.end]?.trim() ? ' ' : '';
      return replace(span, (isSpacedBefore ? '' : ' ') + edition.spelt.EQUALS + after);
    }
    case 'comma-starts-line':
      return type === T.COMMA && itemEnd ? commaBehind(itemEnd, span, lookahead) : undefined;
    case 'content-after-terminator':
    case 'disabled-line-after-terminator':
      // The dashes stay, so that the line cannot become a comment that a tool obeys.
      return type === T.DISABLED_LINE
        ? insert(span.start, `${edition.spelt.LINE_COMMENT} `)
        : undefined;
    case 'invalid-shorthand':
    case 'comment-after-level':
      return type === T.NUMBERED_MARKER ? insert(span.end, ' ') : undefined;
    default:
      return undefined;
  }
}

/** Moves a comma up to the end of its item, past the comments and line breaks between them. */
function commaBehind(itemEnd: Token, comma: Span, lookahead: Lookahead): TextEdit | undefined {
  const { source } = lookahead;
  const literal = literalBefore(source.slice(comma), itemEnd, lookahead);
  if (literal === undefined) return undefined;
  const { start, end } = withItsRoom(source.text, comma);
  const between = source.text.slice(itemEnd.end, start);
  return replace({ start: literal.start, end }, literal.text + source.slice(comma) + between);
}

/** The edit, mostly an empty one, after which a comma may follow a token on its line. */
function literalBefore(
  comma: string,
  token: Token,
  { edition, source }: Lookahead,
): TextEdit | undefined {
  // What a repair made up or mended, such as an unclosed string, has no end in the text.
  if (edition.typeOf(source.slice(token)) !== token.type) return undefined;
  const speller = Speller.of(edition);
  if (token.type !== T.BLOCK_STRING || speller.mayFollowBlock(comma)) return insert(token.end, '');
  const spelt = speller.string(edition.textOf(source.text, token));
  return spelt === undefined
    ? undefined
    : replace(token, splitLines(spelt).join(lineBreakOf(source.text)));
}

/** A span with the blanks, or the whole line, that would be left over without it. */
function withItsRoom(text: string, span: Span): Span {
  let { end } = span;
  while (isBlank(text[end])) end++;
  const start = startOfBlanksBefore(text, span.start);
  const isFirst = isLineBreak(text[start - 1]);
  if (isLineBreak(text[end])) return { start: isFirst ? endOfLineAbove(text, start) : start, end };
  return isFirst || start < span.start ? { start: span.start, end } : span;
}
