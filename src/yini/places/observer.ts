// Notes where everything stands, in the same pass that reads it.
import { LimitExceeded } from '../../core/diagnostics/fault';
import { isInserted, type Token } from '../../core/engine/contract';
import type { Scanner } from '../../core/engine/table/scanner';
import { MOST_PLACES } from '../../core/limits';
import type { Span } from '../../core/text/source';
import { endsLine, isLineBreak, type Lookahead } from '../lookahead';
import { isHexMember, splitHexMember } from '../read/hex-members';
import { hashHexAfter, hashHexOf } from '../read/hidden-tokens';
import type { YiniListener } from '../read/listener';
import { signedOperandOf } from '../read/literals';
import { levelOf } from '../read/markers';
import type { RoleHandlers } from '../roles';
import type { BlankNode, Member, Statement, ValueNode } from './statements';

export interface Taker {
  /** Gets each statement as it ends. */
  take(statement: Statement): void;
  /** Is called if the end of the document is reached. */
  end?(): void;
  /** Lists and objects then come without their entries and commas, however many they have. */
  readonly skipsEntries?: boolean;
}

interface OpenCollection {
  readonly entries: (ValueNode | Member)[];
  readonly commas: (Token | undefined)[];
  /** The last token of its last item or separator. */
  last: Token | undefined;
}

/** Hears of each role after the listener has, and only records. */
export class Observer implements Partial<RoleHandlers> {
  /** The literals of the value at hand or, if it is a list or object, its node. */
  private operands: Token[] | undefined = undefined;
  private closed: ValueNode | undefined = undefined;
  private readonly open: OpenCollection[] = [];
  private placeCount = 0;
  private readonly scanner: Scanner;

  constructor(
    private readonly lookahead: Lookahead,
    private readonly listener: Pick<YiniListener, 'isDefined'>,
    private readonly taker: Taker,
  ) {
    this.scanner = lookahead.scanner(0);
  }

  exitDocument(): void {
    this.taker.end?.();
  }

  exitMarker(first: Token, last: Token): void {
    const words = first === last ? [first] : [first, last];
    this.taker.take({ kind: 'marker', start: first.start, end: last.end, words });
  }

  exitTerminator(word: Token): void {
    this.taker.take({ kind: 'terminator', start: word.start, end: word.end, words: [word] });
  }

  exitHeader(markers: Token, key: Token): void {
    const { edition, source } = this.lookahead;
    const level = isInserted(markers) ? 0 : levelOf(source.text, this.counted(markers), edition);
    const name = edition.textOf(source.text, key);
    const { isDefined } = this.listener;
    const { start } = markers;
    this.taker.take({ kind: 'header', start, end: key.end, markers, level, key, name, isDefined });
  }

  exitMember(first: Token): void {
    this.taker.take(this.counted(this.takeMember(first)));
  }

  enterList(): void {
    this.open.push({ entries: [], commas: [], last: undefined });
  }

  exitItem(_first: Token, last: Token): void {
    this.addEntry(this.takeValue() as ValueNode);
    this.innermost.last = last;
  }

  exitList(opener: Token, closer: Token): void {
    const { entries, commas, last } = this.open.pop() as OpenCollection;
    const inside = closer === last ? undefined : { start: opener.end, end: closer.start };
    const { start } = inside ? opener : (entries[0] ?? closer);
    const items = entries as ValueNode[];
    this.closed = { kind: 'list', start, end: closer.end, entries: items, commas, inside };
  }

  enterObject(): void {
    this.enterList();
  }

  exitField(first: Token): void {
    this.addEntry(this.takeMember(first));
  }

  exitObject({ start, end }: Token, closer: Token): void {
    const { entries, commas } = this.open.pop() as OpenCollection;
    const inside = { start: end, end: closer.start };
    const fields = entries as Member[];
    this.closed = { kind: 'object', start, end: closer.end, entries: fields, commas, inside };
  }

  exitSeparator(token: Token): void {
    const { innermost } = this;
    if (innermost.entries.length > 0) innermost.commas[innermost.entries.length - 1] ??= token;
    innermost.last = token;
  }

  /** Most values have one literal, and a push on an empty array would make room for many. */
  exitString(token: Token): void {
    if (this.operands) this.operands.push(token);
    else this.operands = [token];
  }

  exitNumber(token: Token): void {
    this.exitString(token);
  }

  exitWord(token: Token): void {
    this.exitString(token);
  }

  exitKeyedLiteral(token: Token): void {
    const { literal } = splitHexMember(token, this.lookahead);
    if (literal) this.exitString(literal);
  }

  exitOperand(plus: Token, last: Token): void {
    if (plus === last) this.exitString(signedOperandOf(plus));
  }

  private get innermost(): OpenCollection {
    return this.open[this.open.length - 1];
  }

  private addEntry(entry: ValueNode | Member): void {
    if (!this.taker.skipsEntries) this.innermost.entries.push(this.counted(entry));
  }

  private counted<Place extends Span>(place: Place): Place {
    if (++this.placeCount > MOST_PLACES) throw new LimitExceeded('place-count', MOST_PLACES, place);
    return place;
  }

  private takeMember(first: Token): Member {
    const { edition, source } = this.lookahead;
    const { key, colon: separator } = isHexMember(first)
      ? splitHexMember(first, this.lookahead)
      : { key: first, colon: this.separatorAfter(first) };
    const value = this.takeValue() ?? this.blankAfter(separator);
    const name = edition.textOf(source.text, key);
    const { isDefined } = this.listener;
    const { start } = key;
    return { kind: 'member', start, end: value.end, key, name, separator, value, isDefined };
  }

  private separatorAfter({ end }: Token): Token {
    this.scanner.end = end;
    const token = this.scanner.nextVisible();
    return isLineBreak(token) ? this.lookahead.contentAt(end) : token;
  }

  private takeValue(): ValueNode | undefined {
    const { operands, closed } = this;
    this.closed = this.operands = undefined;
    if (operands === undefined) return closed;
    const { end } = operands[operands.length - 1];
    return { kind: 'scalar', start: operands[0].start, end, operands };
  }

  private blankAfter(equals: Token): BlankNode {
    const { lookahead } = this;
    const comment = hashHexAfter(lookahead, equals);
    if (comment && lookahead.edition.meanings.numbers.hashHexValue === 'number')
      return { kind: 'blank', ...hashHexOf(lookahead, comment).span };
    // In `a = ` the space is waiting for the value.
    const next = lookahead.tokenAt(equals.end);
    const isSpaced = endsLine(next) && lookahead.source.text.slice(equals.end, next.start) === ' ';
    const start = isSpaced ? next.start : equals.end;
    return { kind: 'blank', start, end: start };
  }
}
