import { isInserted, type Listener, type Token } from '../../core/engine/contract';
import type { Limits } from '../../core/limits';
import { LimitExceeded, type Fault } from '../../core/diagnostics/fault';
import type { Reporter } from '../../core/diagnostics/reporter';
import type { Span } from '../../core/text/source';
import { remove, replace } from '../../core/text/text-edit';
import type { Value } from '../../core/data/value';
import { CODES } from '../codes';
import type { Damage } from '../recovery/damage';
import type { Lookahead } from '../recovery/lookahead';
import { digitCount, isUnderflow, numberValue, readShortDecimal, splitNumber } from './numbers';
import type { BigIntegerPolicy } from '../options';
import { Scope } from '../../core/data/scope';
import { readName, readString } from './strings';
import { T } from '../syntax';

export interface ValueContext {
  readonly lookahead: Lookahead;
  readonly reporter: Reporter;
  readonly limits: Limits;
  readonly bigIntegers: BigIntegerPolicy;
}

/** A list or an object that is being filled. */
class Collection {
  /** The last comma, until an entry follows it. */
  openComma: Token | undefined = undefined;
  /** Whether an entry has come since the opener or the last comma. */
  hasEntry = false;
  /** Held back until the closer: in an unclosed object they are just the members that follow it. */
  equalsSigns: Token[] | undefined = undefined;

  constructor(
    readonly outer: Collection | undefined,
    readonly depth: number,
    readonly entries: Value[] | Scope,
  ) {}
}

const HEX_NAME_LENGTH = 'hex'.length;

/** The half of the listener that turns the rule `value` into a value (sections 6 to 10). */
export abstract class ValueListener implements Listener<Damage> {
  abstract readonly noticedTokens: readonly number[];

  /** The value last finished. The rule around it takes it from here. */
  protected value: Value = null;
  /** What a fault has spoiled in the statement at hand. */
  protected spoiled: Damage['spoils'] = undefined;
  protected readonly text: string;
  protected readonly lookahead: Lookahead;
  protected readonly reporter: Reporter;

  private readonly limits: Limits;
  private readonly bigIntegers: BigIntegerPolicy;
  private collection: Collection | undefined = undefined;
  /** The text so far, while an operand of `+` is being read. */
  private joined: string | undefined = undefined;

  constructor({ lookahead, reporter, limits, bigIntegers }: ValueContext) {
    this.text = lookahead.source.text;
    this.lookahead = lookahead;
    this.reporter = reporter;
    this.limits = limits;
    this.bigIntegers = bigIntegers;
  }

  abstract notice(token: Token): void;
  abstract fault(fault: Damage): void;
  /** Reports a fault that a comment which swallowed an entry may have caused. */
  protected abstract reportInCollection(fault: Fault, at: number): void;

  exitStringLiteral(token: Token): void {
    this.value = isInserted(token) ? '' : readString(this.text, token);
  }

  exitNumberLiteral(token: Token): void {
    const short = readShortDecimal(this.text, token.start, token.end);
    const isShort = !Number.isNaN(short) && token.end - token.start <= this.limits.numberDigits;
    this.value = isShort ? short : this.readNumber(token);
  }

  exitBooleanLiteral(token: Token): void {
    this.value = token.type === T.TRUE_WORD;
  }

  exitNullLiteral(): void {
    this.value = null;
  }

  enterJoinedOperand(plus: Token): void {
    // Only `{ hex:1 + 2 }` gets here without a string: the parser cannot see into that token.
    if (typeof this.value !== 'string')
      this.spoil({ code: CODES['concatenation-start'], span: plus });
    this.joined = String(this.value);
  }

  exitJoinedOperand(plus: Token, last: Token): void {
    const operand = plus === last ? { ...plus, start: plus.start + 1 } : last;
    if (plus === last) this.exitNumberLiteral(operand);
    const text = String(this.value);
    if (typeof this.value !== 'string') {
      const fix = replace(operand, `"${text}"`);
      this.reporter.report({ code: CODES['non-string-operand'], span: operand, fix });
    }
    this.value = this.joined + text;
    this.joined = undefined;
  }

  enterInlineList(opener: Token): void {
    this.openCollection(opener, []);
  }

  exitItem(): void {
    (this.addEntry() as Value[]).push(this.value);
  }

  exitInlineList(_opener: Token, closer: Token): void {
    this.value = this.closeCollection(closer, 'trailing-comma-in-list') as Value[];
  }

  enterColonList(colon: Token): void {
    this.enterInlineList(colon);
  }

  exitColonList(colon: Token, last: Token): void {
    this.exitInlineList(colon, last);
  }

  enterInlineObject(opener: Token): void {
    this.openCollection(opener, new Scope());
  }

  exitEqualsInObject(equals: Token): void {
    if (!isInserted(equals)) ((this.collection as Collection).equalsSigns ??= []).push(equals);
  }

  exitHexMember(token: Token): void {
    // Only within the token: in `hex:only` it ends after `on`.
    const start = token.start + HEX_NAME_LENGTH + 1;
    const literal = this.lookahead.scanner(start, undefined, token.end).next();
    if (this.lookahead.syntax.strings.has(literal.type)) this.exitStringLiteral(literal);
    else if (literal.type === T.TRUE_WORD || literal.type === T.FALSE_WORD)
      this.exitBooleanLiteral(literal);
    else this.exitNumberLiteral(literal);
  }

  /** Returns whether the member is now in its object. */
  exitObjectMember(first: Token): boolean {
    const scope = this.addEntry() as Scope;
    if (this.spoiled === 'name') return false;
    const place = objectKeyOf(first);
    const name = readName(this.text, place);
    const earlier = scope.placeOf(name);
    if (earlier === undefined) {
      scope.define(name, place, this.value);
      return true;
    }
    const related = { span: earlier, message: 'already set' };
    this.reporter.report({
      code: CODES['duplicate-member'],
      span: place,
      details: { name },
      related,
    });
    return false;
  }

  exitInlineObject(_opener: Token, closer: Token): void {
    const { equalsSigns } = this.collection as Collection;
    if (equalsSigns !== undefined && !isInserted(closer)) {
      for (const equals of equalsSigns) this.reportEqualsInObject(equals);
    }
    this.value = (this.closeCollection(closer, 'trailing-comma-in-object') as Scope).object;
  }

  exitComma(comma: Token): void {
    const collection = this.collection as Collection;
    if (collection.hasEntry) {
      collection.hasEntry = false;
      collection.openComma = comma;
    } else if (!isInserted(comma)) {
      const code = CODES[Array.isArray(collection.entries) ? 'empty-item' : 'empty-member'];
      this.reportInCollection({ code, span: comma, fix: remove(comma) }, comma.start);
      collection.openComma = undefined;
      this.spoiled ??= 'value';
    }
  }

  /** The exact value of a number, under the limits and the policy for large integers. */
  protected readNumber(span: Span): number | bigint {
    const parts = splitNumber(this.text.slice(span.start, span.end));
    const limit = this.limits.numberDigits;
    if (digitCount(parts) > limit) throw new LimitExceeded('number-length', limit, span);
    let value = numberValue(parts);
    // An operand of + becomes text, where every digit can be kept.
    if (typeof value === 'bigint' && this.joined === undefined) {
      if (this.bigIntegers === 'error') this.spoil({ code: CODES['unsafe-integer'], span });
      if (this.bigIntegers === 'number') value = Number(value);
    }
    if (typeof value === 'number' && (!Number.isFinite(value) || isUnderflow(parts, value))) {
      const details = { extreme: value === 0 ? 'close to zero' : 'large' };
      this.spoil({ code: CODES['number-out-of-range'], span, details });
    }
    return value;
  }

  private spoil(fault: Fault): void {
    this.reporter.report(fault);
    this.spoiled ??= 'value';
  }

  private openCollection(opener: Token, entries: Collection['entries']): void {
    const depth = (this.collection?.depth ?? 0) + 1;
    if (depth > this.limits.depth)
      throw new LimitExceeded('nesting-depth', this.limits.depth, opener);
    this.collection = new Collection(this.collection, depth, entries);
  }

  private addEntry(): Collection['entries'] {
    const collection = this.collection as Collection;
    collection.hasEntry = true;
    return collection.entries;
  }

  private closeCollection(
    closer: Token,
    trailingComma: 'trailing-comma-in-list' | 'trailing-comma-in-object',
  ): Collection['entries'] {
    const { outer, entries, hasEntry, openComma } = this.collection as Collection;
    if (!hasEntry && openComma !== undefined && !isInserted(closer) && !isInserted(openComma)) {
      const fault = { code: CODES[trailingComma], span: openComma, fix: remove(openComma) };
      this.reportInCollection(fault, closer.start);
    }
    this.collection = outer;
    return entries;
  }

  private reportEqualsInObject(equals: Token): void {
    const start = this.text[equals.start - 1] === ' ' ? equals.start - 1 : equals.start;
    // The space keeps a member named hex from running into its value.
    const fix = replace({ start, end: equals.end }, this.text[equals.end] === ' ' ? ':' : ': ');
    this.reporter.report({ code: CODES['equals-in-object'], span: equals, fix });
  }
}

/** The name of an object's member, given the member's first token. */
export function objectKeyOf(first: Token): Token {
  if (first.type !== T.HEX_NUMBER_OR_MEMBER && first.type !== T.HEX_MEMBER) return first;
  return { type: T.NAME, start: first.start, end: first.start + HEX_NAME_LENGTH };
}
