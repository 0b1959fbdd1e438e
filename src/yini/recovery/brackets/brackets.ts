import type { Token } from '../../../core/engine/contract';
import { isCloser, isLineBreak, isOpener, type Lookahead } from '../../lookahead';
import { T } from '../../edition';
import { Entries } from './entries';

/** Answers whether a bracket is ever closed. One scan serves all the brackets that it passes. */
export class Brackets {
  private scanned = { start: 0, end: 0 };
  private unclosed = new Set<number>();

  constructor(private readonly lookahead: Lookahead) {}

  isClosed(opener: Token): boolean {
    if (opener.start < this.scanned.start || opener.start >= this.scanned.end)
      this.scanFrom(opener);
    return !this.unclosed.has(opener.start);
  }

  /** Whether a token that starts a line cannot be part of any list or object. */
  isBarrier({ type }: Token): boolean {
    return (
      type === T.TERMINATOR ||
      type === T.YINI_MARKER ||
      this.lookahead.edition.headerStarts.has(type)
    );
  }

  private scanFrom(opener: Token): void {
    const scanner = this.lookahead.scanner(opener.end);
    const open = [opener.start];
    const entries = new Entries(this.lookahead);
    let token = entries.take(opener);
    while (open.length > 0) {
      const isAtLineStart = isLineBreak(token);
      token = scanner.nextVisible();
      if (token.type === T.EOF || (isAtLineStart && this.isBarrier(token))) break;
      token = entries.take(token);
      scanner.end = token.end;
      if (isOpener(token)) open.push(token.start);
      else if (isCloser(token)) open.pop();
    }
    this.scanned = { start: opener.start, end: token.start };
    this.unclosed = new Set(open);
  }
}
