import { isInserted, type Token } from '../../core/engine/contract';
import { MOST_PLACES } from '../../core/limits';
import { LimitExceeded } from '../../core/diagnostics/fault';
import type { Source, Span } from '../../core/text/source';
import { T } from '../edition';
import { endsLine } from '../lookahead';
import type { ReadOptions } from '../options';
import { isHexMember, splitHexMember } from '../read/hex-members';
import { hashHexOf } from '../read/hidden-tokens';
import type { ListenerContext } from '../read/listener';
import { levelOf } from '../read/markers';
import { readYini, type Reading } from '../reader';
import { RecoveringListener } from '../recovery/recovering-listener';
import type { BlankNode, Member, Statement, ValueNode } from './statements';

export interface StatementReading extends Reading {
  /** Only to be relied on where there is no error. */
  readonly statements: readonly Statement[];
}

/** Reads as `readYini` does, and in the same pass notes where everything stands. */
export function readStatements(
  input: string | Uint8Array,
  options: ReadOptions = {},
): StatementReading {
  const statements: Statement[] = [];
  let listener: StatementListener | undefined;
  const reading = readYini(
    input,
    options,
    (context) => (listener = new StatementListener(context, (each) => statements.push(each))),
  );
  return { ...reading, statements: listener?.isComplete ? statements : [] };
}

/**
 * Reads as `readYini` does, and hands over each statement as it ends, up to the first error. One
 * that is not kept costs the garbage collector far less.
 */
export function streamStatements(
  input: string | Uint8Array,
  options: ReadOptions,
  takerFor: (source: Source) => (statement: Statement) => void,
): Reading {
  return readYini(input, options, (context) => {
    const take = takerFor(context.lookahead.source);
    return new StatementListener(context, (statement) => {
      if (!context.reporter.hasError) take(statement);
    });
  });
}

/** Leaves every rule of the language to its base class, and only records. */
class StatementListener extends RecoveringListener {
  isComplete = false;

  /** The literals of the value at hand or, if it is a list or object, its node. */
  private operands: Token[] | undefined = undefined;
  private placeCount = 0;
  private readonly scanner = this.lookahead.scanner(0);
  private closed: ValueNode | undefined = undefined;
  private readonly open: { entries: (ValueNode | Member)[]; commas: Token[] }[] = [];

  constructor(
    context: ListenerContext,
    private readonly take: (statement: Statement) => void,
  ) {
    super(context);
  }

  override exitStringLiteral(token: Token): void {
    super.exitStringLiteral(token);
    this.addOperand(token);
  }

  override exitNumberLiteral(token: Token): void {
    super.exitNumberLiteral(token);
    this.addOperand(token);
  }

  override exitBooleanLiteral(token: Token): void {
    super.exitBooleanLiteral(token);
    this.addOperand(token);
  }

  enterNullLiteral(token: Token): void {
    this.addOperand(token);
  }

  override enterInlineList(opener: Token): void {
    super.enterInlineList(opener);
    this.open.push({ entries: [], commas: [] });
  }

  override enterInlineObject(opener: Token): void {
    super.enterInlineObject(opener);
    this.open.push({ entries: [], commas: [] });
  }

  override exitComma(comma: Token): void {
    super.exitComma(comma);
    this.innermost.commas.push(comma);
  }

  override exitItem(): void {
    super.exitItem();
    this.innermost.entries.push(this.counted(this.takeValue() as ValueNode));
  }

  override exitObjectMember(first: Token): boolean {
    const isDefined = super.exitObjectMember(first);
    this.innermost.entries.push(this.takeMember(first, isDefined));
    return isDefined;
  }

  override exitInlineList(opener: Token, closer: Token): void {
    super.exitInlineList(opener, closer);
    const { commas } = this.innermost;
    const entries = this.open.pop()?.entries as ValueNode[];
    const inside =
      opener.type === T.OPEN_BRACKET ? { start: opener.end, end: closer.start } : undefined;
    const { start } = inside ? opener : entries[0];
    this.closed = { kind: 'list', start, end: closer.end, entries, commas, inside };
  }

  override exitInlineObject(opener: Token, closer: Token): void {
    super.exitInlineObject(opener, closer);
    const { commas } = this.innermost;
    const entries = this.open.pop()?.entries as Member[];
    const inside = { start: opener.end, end: closer.start };
    this.closed = { kind: 'object', start: opener.start, end: closer.end, entries, commas, inside };
  }

  override exitMember(key: Token, last: Token): boolean {
    const isDefined = super.exitMember(key, last);
    this.take(this.takeMember(key, isDefined));
    return isDefined;
  }

  override exitSectionHeader(markers: Token, key: Token): boolean {
    const isDefined = super.exitSectionHeader(markers, key);
    const level = isInserted(markers) ? 0 : levelOf(this.text, this.counted(markers), this.edition);
    const name = this.edition.textOf(this.text, key);
    this.take({
      kind: 'header',
      start: markers.start,
      end: key.end,
      markers,
      level,
      key,
      name,
      isDefined,
    });
    return isDefined;
  }

  override exitMarker(first: Token, last: Token): void {
    super.exitMarker(first, last);
    const words = first === last ? [first] : [first, last];
    this.take({ kind: 'marker', start: first.start, end: last.end, words });
  }

  enterTerminator(word: Token): void {
    this.take({ kind: 'terminator', start: word.start, end: word.end, words: [word] });
  }

  override exitDocument(first: Token, last: Token): void {
    super.exitDocument(first, last);
    this.isComplete = true;
  }

  private get innermost(): StatementListener['open'][number] {
    return this.open[this.open.length - 1];
  }

  /** Most values have one, and a push on an empty array would make room for many. */
  private addOperand(token: Token): void {
    if (this.operands) this.operands.push(token);
    else this.operands = [token];
  }

  private tokenAfter({ end }: Token): Token {
    this.scanner.end = end;
    return this.scanner.nextVisible();
  }

  private counted<Place extends Span>(place: Place): Place {
    if (++this.placeCount > MOST_PLACES) throw new LimitExceeded('place-count', MOST_PLACES, place);
    return place;
  }

  private takeMember(first: Token, isDefined: boolean): Member {
    const { key, colon: separator } = isHexMember(first)
      ? splitHexMember(first, this.lookahead)
      : { key: first, colon: this.tokenAfter(first) };
    const value = this.counted(this.takeValue() ?? this.blankAfter(separator));
    const name = this.edition.textOf(this.text, key);
    return {
      kind: 'member',
      start: key.start,
      end: value.end,
      key,
      name,
      separator,
      value,
      isDefined,
    };
  }

  private takeValue(): ValueNode | undefined {
    const { operands, closed } = this;
    this.closed = undefined;
    if (operands === undefined) return closed;
    this.operands = undefined;
    return {
      kind: 'scalar',
      start: operands[0].start,
      end: operands[operands.length - 1].end,
      operands,
    };
  }

  private blankAfter(equals: Token): BlankNode {
    const scanner = this.lookahead.scanner(equals.end);
    let token = scanner.next();
    while (scanner.hidden && token.type !== T.HASH_HEX_VALUE) token = scanner.next();
    if (
      token.type === T.HASH_HEX_VALUE &&
      this.edition.meanings.numbers.hashHexValue === 'number'
    ) {
      return { kind: 'blank', ...hashHexOf(this.lookahead, token).span };
    }
    // In `a = ` the space is waiting for the value.
    const isSpaced = endsLine(token) && this.text.slice(equals.end, token.start) === ' ';
    const start = isSpaced ? token.start : equals.end;
    return { kind: 'blank', start, end: start };
  }
}
