import type { Token } from '../../core/engine/contract';
import type { Span } from '../../core/text/source';
import { endsLine, isCloser, isLineBreak, isOpenEnded, isOpener, touch } from '../lookahead';
import { T } from '../edition';
import { bareTextAt, type BareText } from './literals/bare-text';
import type { Situation, YiniRepair } from './situation';
import { separatorAfter } from './line-ahead';

/** Each may cost a scan to the end of the file, for a comment that is none. */
const MOST_RESUMPTIONS = 100;

/**
 * The last token of the faulty value that starts with `first`: all up to the end of the line or,
 * in a list or object, up to the comma or closer. Brackets in it are passed over whole.
 *
 * It stops before a `+` that joins a string, unless the concatenation itself is at fault.
 */
export function lastOfValue(
  situation: Situation,
  first: Token,
  { acrossPlus = false } = {},
): Token {
  const { lookahead, container, memory } = situation;
  const scanner = lookahead.scanner(first.end);
  const open = isOpener(first) ? [first] : [];
  let last = first;
  for (;;) {
    const token = scanner.nextVisible();
    if (token.type === T.EOF) return last;
    if (isLineBreak(token)) {
      if (open.length > 0 && memory.brackets.isClosed(open[0])) continue;
      if (!acrossPlus || last.type !== T.PLUS) return last;
      const operand = lookahead.contentAt(token.end);
      if (!lookahead.edition.valueStarts.has(operand.type) || separatorAfter(lookahead, operand))
        return last;
      scanner.end = operand.start;
      continue;
    }
    if (open.length === 0) {
      if (token.type === T.COMMA ? container : isCloser(token) && situation.isInBrackets)
        return last;
      if (token.type === T.SEMICOLON_LINE && !isInsideText(situation, last, token)) return last;
      const joinsString =
        token.type === T.PLUS && lookahead.edition.strings.has(lookahead.contentAt(token.end).type);
      if (joinsString && !acrossPlus) return last;
    }
    if (isOpener(token)) open.push(token);
    else if (isCloser(token)) open.pop();
    last = token;
  }
}

/** The faulty value that starts with `first`, taken for text that lacks its quotes. */
export function textFrom(situation: Situation, first: Token, lexed?: Token): BareText {
  const text = bareTextAt(situation.lookahead, first, situation.container !== undefined);
  situation.memory.doubt = text.doubt;
  return text.mark ? text : { ...text, last: lexed ?? lastOfValue(situation, first) };
}

/** Goes on after a text. If it holds a mark, the tokens that follow are lexed anew. */
export function passing(
  { memory }: Situation,
  { end }: Span,
  mark: Span | undefined,
): Pick<YiniRepair, 'skipTo' | 'resumeAt'> {
  return mark && memory.resumptions++ < MOST_RESUMPTIONS ? { resumeAt: end } : { skipTo: end };
}

/** The semicolon of `a;b` is text. That of `a;` or `a ; note` is a mistake of its own. */
function isInsideText(situation: Situation, before: Token, semicolon: Token): boolean {
  const text = situation.text(semicolon);
  const { length } = situation.edition.spellingAt('SEMICOLON_LINE', text) ?? '';
  return touch(before, semicolon) && text.slice(length, length + 1).trim() !== '';
}

/** Notes a token that may have taken a comma with it, so that the comma is not missed aloud. */
export function noteIfSwallowing({ lookahead, memory }: Situation, token: Token): void {
  if (isOpenEnded(token) && endsLine(lookahead.tokenAt(token.end))) memory.swallowedTo = token.end;
}
