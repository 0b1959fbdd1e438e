// The tokens around a stall. They come from the lexer alone, so any parser gives the same ones.
import { END_OF_INPUT, type Token } from '../../core/engine/contract';
import type { Lookahead } from '../lookahead';
import type { Anchor, FirstFault } from './rows';

/** Stands for a token that is not there. */
const NONE: Token = { type: END_OF_INPUT, start: 0, end: 0 };

export function anchorsAt(
  stalled: Token,
  lookahead: Lookahead,
  data: FirstFault,
): Record<Anchor, Token> {
  const scanner = lookahead.scanner(lookahead.source.start);
  const open: Token[] = [];
  let [previous, last, closed, comment] = [NONE, NONE, NONE, NONE];
  for (let token = scanner.next(); token.start < stalled.start; token = scanner.next()) {
    if (data.comments.includes(token.type)) comment = token;
    if (scanner.hidden) continue;
    previous = token;
    if (data.fillers.includes(token.type)) continue;
    [last, closed, comment] = [token, NONE, NONE];
    if (data.brackets.some(([opener]) => opener === token.type)) open.push(token);
    if (data.brackets.some(([, closer]) => closer === token.type)) closed = open.pop() ?? NONE;
  }
  const opener = open.at(-1) ?? NONE;
  const unclosed = unclosedOf(open, previous, lookahead, data);
  return { previous, last, opener, closed, unclosed, comment };
}

/** Reads on until the open brackets are closed, and gives the first that lacks its own closer. */
function unclosedOf(open: Token[], before: Token, lookahead: Lookahead, data: FirstFault): Token {
  const scanner = lookahead.scanner(before.end);
  for (let previous = before; open.length > 0;) {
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
