import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { T } from '../../edition';
import {
  endsValue,
  isCloser,
  isLineBreak,
  isOpenEnded,
  isOpener,
  isSeparator,
  type Lookahead,
} from '../../lookahead';
import { bareTextAt } from '../literals/bare-text';

/** Follows the tokens of a statement, so that the `#` of `[a#b]` hides no bracket from a scan. */
export class Entries {
  /** The first mark in any bare text so far. */
  mark: Span | undefined = undefined;
  private readonly open: number[] = [];
  private mayStartText = false;
  private plainTo = 0;

  constructor(private readonly lookahead: Lookahead) {}

  /** The token itself, or all of the bare text that it starts if that holds a mark. */
  take(token: Token): Token {
    const { open } = this;
    if (this.startsText(token)) {
      const { last, mark } = bareTextAt(this.lookahead, token, open.length > 0);
      this.mark ??= mark;
      if (mark) return { type: T.BARE_TEXT, start: token.start, end: last.end };
      this.plainTo = last.end;
    }
    if (isOpener(token)) open.push(token.type);
    else if (isCloser(token)) open.pop();
    if (isSeparator(token)) this.mayStartText = true;
    else if (this.lookahead.edition.strings.has(token.type)) this.mayStartText = false;
    else if (isOpener(token) || isLineBreak(token) || (token.type === T.COMMA && open.length > 0))
      this.mayStartText = open.at(-1) === T.OPEN_BRACKET;
    return token;
  }

  private startsText(token: Token): boolean {
    if (!this.mayStartText || token.start < this.plainTo) return false;
    const isValue = this.lookahead.edition.valueStarts.has(token.type);
    return !isValue && !endsValue(token) && !isSeparator(token) && !isOpenEnded(token);
  }
}
