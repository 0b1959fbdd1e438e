// Which bracket of a statement is the one at fault. Indentation means nothing to the grammar, but
// it tells what the writer meant.
import type { Token } from '../../../core/engine/contract';
import { isCloser, isOpener } from '../../lookahead';
import { T } from '../../edition';

export interface PlacedToken extends Token {
  /** That of its line. */
  readonly indent: number;
  readonly startsLine: boolean;
}

export type Unpaired =
  | { readonly kind: 'stray'; readonly closer: Token }
  | { readonly kind: 'mismatched'; readonly opener: Token; readonly closer: Token }
  | Unclosed;

export interface Unclosed {
  readonly kind: 'unclosed';
  /** All that should have closed in one place, the innermost first. */
  readonly openers: readonly PlacedToken[];
  /** The tokens on the two sides of that place. At the end of the statement none is next. */
  readonly last: Token;
  readonly next: PlacedToken | undefined;
  /** The token before `last`. */
  readonly beforeLast: Token | undefined;
}

export function closerOf({ type }: Token): number {
  return type === T.OPEN_BRACKET ? T.CLOSE_BRACKET : T.CLOSE_BRACE;
}

export class Pairing {
  /** Whether each pair over several lines is laid out so that its closer can be no other's. */
  isAligned = true;
  private beforeLast: Token | undefined = undefined;
  private readonly open: PlacedToken[] = [];
  private readonly unpaired: Unpaired[] = [];
  private lineStart = 0;

  /** `surplus` is how many more openers than closers the statement has. */
  constructor(private surplus: number) {}

  find(tokens: Iterable<PlacedToken>): Unpaired[] {
    let last: Token | undefined;
    for (const token of tokens) {
      if (token.startsLine) this.lineStart = token.start;
      this.closeBetween(last, token);
      if (isOpener(token)) this.open.push(token);
      else if (isCloser(token)) this.pair(token);
      this.beforeLast = last;
      last = token;
    }
    this.closeBetween(last, undefined);
    return this.unpaired;
  }

  private closeBetween(last: Token | undefined, next: PlacedToken | undefined): void {
    const openers: PlacedToken[] = [];
    while (this.open.length > 0 && (next === undefined || this.endsBefore(next))) {
      openers.push(this.open.pop() as PlacedToken);
      this.surplus--;
    }
    if (last && openers.length > 0)
      this.unpaired.push({ kind: 'unclosed', openers, last, next, beforeLast: this.beforeLast });
  }

  /** Whether the innermost open bracket lacks its closer, which belongs before this token. */
  private endsBefore(next: PlacedToken): boolean {
    const { open } = this;
    // The outermost lasts as long as the statement.
    if (this.surplus <= 0 || open.length === 1) return false;
    const opener = open[open.length - 1];
    if (isCloser(next) && next.type !== closerOf(opener)) return true;
    if (!next.startsLine || opener.indent <= open[0].indent) return false;
    return isCloser(next) ? next.indent < opener.indent : next.indent <= opener.indent;
  }

  private pair(closer: PlacedToken): void {
    const opener = this.open.at(-1);
    if (opener === undefined || (this.surplus < 0 && !this.fits(opener, closer))) {
      this.unpaired.push({ kind: 'stray', closer });
      this.surplus++;
      return;
    }
    this.open.pop();
    this.isAligned &&= this.isPlainPair(opener, closer);
    if (closer.type !== closerOf(opener))
      this.unpaired.push({ kind: 'mismatched', opener, closer });
  }

  private isPlainPair(opener: PlacedToken, closer: PlacedToken): boolean {
    if (opener.start >= this.lineStart) return true;
    const outer = this.open.at(-1);
    const mayBeOuters = outer?.type === opener.type && outer.indent >= opener.indent;
    if (closer.startsLine) return closer.indent === opener.indent && !mayBeOuters;
    return outer !== undefined && outer.type !== opener.type;
  }

  private fits(opener: PlacedToken, closer: PlacedToken): boolean {
    const isAligned = closer.startsLine
      ? closer.indent <= opener.indent
      : opener.start >= this.lineStart;
    return isAligned && closer.type === closerOf(opener);
  }
}
