import { END_OF_INPUT, type Stall, type Token } from '../../core/engine/contract';
import type { Lookahead } from '../lookahead';
import type { Anchor, FirstFault } from './rows';

/** Stands for a token that is not there. */
export const NONE: Token = { type: END_OF_INPUT, start: 0, end: 0 };

/** What a reader that goes on after a stall knows, so that no text is read over and over. */
export interface Known {
  /** Where the parser went on after the last repair, and the token that it had taken by then. */
  readonly since?: number;
  readonly taken?: Token;
  readonly unclosed?: Token;
}

/** The tokens around a stall. Each is looked for only when a row asks for it. */
export class Anchors {
  private readonly found: Partial<Record<Anchor, Token>>;
  private openRules: string[] | undefined = undefined;

  constructor(
    private readonly stall: Stall,
    private readonly lookahead: Lookahead,
    private readonly data: FirstFault,
    private readonly known: Known,
  ) {
    this.found = { previous: stall.previous, unclosed: known.unclosed };
  }

  get(name: Anchor): Token {
    const { found } = this;
    if (found[name] !== undefined) return found[name];
    if (name === 'unclosed') found.unclosed = this.readOn();
    else if (name === 'last' || name === 'comment') this.readUpToStall();
    else [found.closed = NONE, found.opener = NONE] = this.brackets();
    return found[name] ?? NONE;
  }

  /** Whether the last token taken lies in a rule. */
  isIn(rule: string): boolean {
    this.openRules ??= Array.from(this.stall.openRules(), ({ name }) => name);
    return this.openRules.includes(rule);
  }

  /** The bracket that has just been closed, or `NONE`; then the open ones from the innermost outward. */
  private *brackets(): Iterable<Token> {
    const { stall, data } = this;
    if (!data.brackets.some(([, closer]) => closer === stall.previous.type)) yield NONE;
    let inner: Token | undefined;
    for (const { first } of stall.openRules()) {
      if (first !== inner && data.brackets.some(([opener]) => opener === first.type)) yield first;
      inner = first;
    }
  }

  private readUpToStall(): void {
    const { stall, data, lookahead } = this;
    const { since = lookahead.source.start, taken = NONE } = this.known;
    const isContent = ({ type }: Token): boolean => !data.fillers.includes(type);
    let last = [stall.previous, taken].find(isContent) ?? NONE;
    let comment = NONE;
    const scanner = lookahead.scanner(Math.max(last.end, since));
    while (scanner.end < stall.token.start) {
      const token = scanner.next();
      if (data.comments.includes(token.type)) comment = token;
      if (!scanner.hidden && isContent(token)) [last, comment] = [token, NONE];
    }
    Object.assign(this.found, { last, comment });
  }

  /** Reads on until the open brackets are closed, and gives the first that lacks its own closer. */
  private readOn(): Token {
    const { stall, data } = this;
    const open = [...this.brackets()].slice(1).reverse();
    const scanner = this.lookahead.scanner(stall.token.start);
    for (let { previous } = stall; open.length > 0;) {
      const innermost = open[open.length - 1];
      const token = scanner.nextVisible();
      const isBarrier = data.barriers.includes(token.type) && data.fillers.includes(previous.type);
      if (token.type === END_OF_INPUT || isBarrier) return innermost;
      for (const [opener, closer] of data.brackets) {
        if (token.type === opener) open.push(token);
        if (token.type === closer && open.pop()?.type !== opener) return innermost;
      }
      previous = token;
    }
    return NONE;
  }
}
