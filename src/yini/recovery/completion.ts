// What the listener leaves out of its faults, since only a diagnostic needs it: above all, the fix.
// `upgrade` applies the fixes of faulty forms too.
import type { Fault } from '../../core/diagnostics/fault';
import type { Token } from '../../core/engine/contract';
import { MOST_MARKERS } from '../../core/limits';
import { lineBreakOf, splitLines } from '../../core/text/lines';
import { describeCharacter, hexCodePoint, SPACE_SEPARATOR } from '../../core/text/printable';
import type { Span } from '../../core/text/source';
import { endOfLineAbove, isBlank, isLineBreak, startOfBlanksBefore } from '../../core/text/spans';
import { insert, remove, replace, type TextEdit } from '../../core/text/text-edit';
import { T } from '../edition';
import type { Lookahead } from '../lookahead';
import { Speller } from '../write/speller';

/** `itemEnd` is the last token of the item that a comma follows. */
export function completed(fault: Fault, lookahead: Lookahead, itemEnd?: Token): Fault {
  const fix = fixOf(fault, lookahead, itemEnd);
  if (fault.code.name !== 'invisible-character') return fix ? { ...fault, fix } : fault;
  const text = lookahead.source.slice(fault.span);
  const details = { what: describeCharacter(text.charAt(0)), codePoint: hexCodePoint(text) };
  return { ...fault, details, fix };
}

/** Any form may report these codes, and so each fix first looks whether it has its own before it. */
function fixOf(
  { code, span, details = {} }: Fault,
  lookahead: Lookahead,
  itemEnd?: Token,
): TextEdit | undefined {
  const { edition, source } = lookahead;
  const { text } = source;
  const written = source.slice(span);
  const type = edition.typeOf(written);
  const isSpacedBefore = text[span.start - 1] === ' ';
  switch (code.name) {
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
    case 'empty-item':
    case 'empty-member':
    case 'trailing-comma-in-list':
    case 'trailing-comma-in-object':
      return edition.meanings.starts.separator.some((each) => each === type)
        ? remove(span)
        : undefined;
    case 'missing-value':
      return type === T.EQUALS || type === T.COLON ? nullAfter(span, lookahead) : undefined;
    case 'invisible-character':
      if (type !== T.INVISIBLE_CHARACTERS) return undefined;
      return replace(span, SPACE_SEPARATOR.test(written) ? ' ' : '');
    case 'mixed-markers':
    case 'too-many-markers':
      if (details.marker === undefined) return undefined;
      return levelAt(span, String(details.marker), Number(details.count), text);
    case 'non-string-operand':
      if (details.joined === undefined) return undefined;
      return replace(span, edition.spelt.QUOTE + details.joined + edition.spelt.QUOTE);
    case 'deprecated-prefix':
      if (!details.modern) return undefined;
      return replace(
        span,
        written.replace(String(details.prefix), () => String(details.modern)),
      );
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

/** None for a member like `channel = #general`, whose comment may be meant as its value. */
function nullAfter(equals: Span, lookahead: Lookahead): TextEdit | undefined {
  const { edition, source } = lookahead;
  const scanner = lookahead.scanner(equals.end);
  if (scanner.scan() === T.SPACE) scanner.scan();
  const next = source.slice(scanner);
  const opener =
    edition.spellingAt('LINE_COMMENT', next) ?? edition.spellingAt('COMMENT_OPENER', next);
  if (opener !== undefined && next[opener.trimEnd().length]?.trim()) return undefined;
  return insert(equals.end, ` ${edition.spelt.NULL_WORD}`);
}

/** The markers of a level, in the numeric shorthand where repeating is not allowed. */
function levelAt(span: Span, marker: string, level: number, text: string): TextEdit {
  if (level <= MOST_MARKERS) return replace(span, marker.repeat(level));
  return replace(span, marker + level + (text[span.end]?.trim() ? ' ' : ''));
}
