// How far a faulty statement was meant to reach. Its brackets alone cannot say, if one is missing.
import type { Token } from '../../../core/engine/contract';
import { Source, type Span } from '../../../core/text/source';
import { startOfNextLine } from '../../../core/text/spans';
import { isCloser, isLineBreak, isOpenEnded, isOpener, Lookahead } from '../../lookahead';
import { T } from '../../edition';
import type { Brackets } from './brackets';
import { Entries } from './entries';
import { Pairing, type PlacedToken, type Unpaired } from './pairing';
import { isIniHeader, separatorAfter } from '../line-ahead';

export interface Statement extends Span {
  /** The brackets at fault, in the order in which they come to light. */
  readonly unpaired: readonly Unpaired[];
  /** The first mistake, such as an unclosed string, that has taken a bracket with it. */
  readonly swallower: Token | undefined;
  /** The first mark of a comment that stands in bare text. */
  readonly mark: Span | undefined;
  /** Whether its layout leaves no doubt about which closer is whose. */
  readonly isAligned: boolean;
}

/** A line that ends in one of these is not the last of its statement. */
const LEADS_ON: readonly number[] = [T.COMMA, T.COLON, T.PLUS];

export function surveyStatement(first: Token, lookahead: Lookahead, brackets: Brackets): Statement {
  const entries = new Entries(lookahead);
  let { end } = first;
  let surplus = 0;
  let swallower: Token | undefined;
  for (const token of tokensOfStatement(first, lookahead, brackets, entries)) {
    end = token.end;
    surplus += Number(isOpener(token)) - Number(isCloser(token));
    if (isOpenEnded(token) && holdsBracket(token, lookahead)) swallower ??= token;
  }
  const pairing = new Pairing(surplus);
  const unpaired = pairing.find(
    tokensOfStatement(first, lookahead, brackets, new Entries(lookahead)),
  );
  const { isAligned } = pairing;
  return { start: first.start, end, swallower, unpaired, mark: entries.mark, isAligned };
}

function holdsBracket(token: Token, { source, edition: { spelt } }: Lookahead): boolean {
  // The lines of a command string are text for certain.
  const text = source.text.slice(
    Math.max(
      token.start,
      token.type === T.BLOCK_WITH_TEXT_AFTER_CLOSER ? source.lineAt(token.end).start : 0,
    ),
    token.end,
  );
  return [spelt.OPEN_BRACKET, spelt.CLOSE_BRACKET, spelt.OPEN_BRACE, spelt.CLOSE_BRACE].some(
    (bracket) => text.includes(bracket),
  );
}

function* tokensOfStatement(
  first: Token,
  lookahead: Lookahead,
  brackets: Brackets,
  entries: Entries,
): Iterable<PlacedToken> {
  const scanner = lookahead.scanner(first.end);
  const place = ({ type, start, end }: Token): PlacedToken => {
    const indent = start - lookahead.source.lineAt(start).start;
    return { type, start, end, indent, startsLine: true };
  };
  const head = place(first);
  const open: Token[] = [];

  const goesOnWith = (next: PlacedToken, last: Token): boolean => {
    if (next.type === T.EOF || brackets.isBarrier(next)) return false;
    if (open.length > 0 && brackets.isClosed(open[0])) return true;
    // Asked of the whole text, the `/*` of a glob would be read to its end for every line.
    const { text } = lookahead.source;
    const rest = text.slice(next.start, startOfNextLine(text, next.end));
    const line = new Lookahead(lookahead.edition, new Source(rest));
    const start = line.tokenAt(0);
    const separator = separatorAfter(line, start)?.type;
    const isIndented = next.indent > head.indent;
    if (separator === T.EQUALS) return isIndented && open.at(-1)?.type === T.OPEN_BRACE;
    if (open.length === 0) return LEADS_ON.includes(last.type) || isCloser(next);
    if (isIndented) return true;
    return separator === T.COLON ? open.at(-1)?.type === T.OPEN_BRACE : !isIniHeader(line, start);
  };

  for (let token = head; token.type !== T.EOF;) {
    token = { ...token, ...entries.take(token) };
    scanner.end = token.end;
    yield token;
    if (isOpener(token)) open.push(token);
    else if (isCloser(token)) open.pop();
    const next = scanner.nextVisible();
    if (isLineBreak(next)) {
      const last = token;
      entries.take(next);
      token = place(lookahead.contentAt(next.end));
      if (!goesOnWith(token, last)) return;
    } else {
      const { type, start, end } = next;
      token = { type, start, end, indent: token.indent, startsLine: false };
    }
  }
}
