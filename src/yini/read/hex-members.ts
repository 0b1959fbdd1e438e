// 3.4 No word is reserved, so where a member stands, the one token `hex:12` is a name and its value.
import type { Token } from '../../core/engine/contract';
import { T } from '../edition';
import type { Lookahead } from '../lookahead';

export function isHexMember({ type }: Token): boolean {
  return type === T.HEX_NUMBER_OR_MEMBER || type === T.HEX_MEMBER;
}

export interface HexMember {
  readonly key: Token;
  readonly colon: Token;
  /** Undefined if the token does not come apart into a name, a colon and one literal. */
  readonly literal: Token | undefined;
}

export function splitHexMember(token: Token, lookahead: Lookahead): HexMember {
  const { edition, source } = lookahead;
  const { start, end } = token;
  const colonAt = (offset: number): number =>
    edition.spellingAt('COLON', source.text, offset)?.length ?? 0;
  let at = start;
  while (at < end && colonAt(at) === 0) at++;
  const key = { type: T.NAME, start, end: at };
  const colon = { type: T.COLON, start: at, end: Math.min(at + colonAt(at), end) };
  const type = edition.typeOf(source.text.slice(colon.end, end));
  const isLiteral =
    type !== undefined && (edition.plainScalars.has(type) || edition.strings.has(type));
  return { key, colon, literal: isLiteral ? { type, start: colon.end, end } : undefined };
}

/** The name of a member, given the member's first token. */
export function keyOf(first: Token, lookahead: Lookahead): Token {
  return isHexMember(first) ? splitHexMember(first, lookahead).key : first;
}
