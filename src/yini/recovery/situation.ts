import { isInserted, type Repair, type Stall, type Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { replace, type TextEdit } from '../../core/text/text-edit';
import type { Known } from '../first-fault/anchors';
import { faultAt, shown, type StallFault } from '../first-fault/naming';
import type { CODES } from '../codes';
import type { Damage } from './guard';
import { endsLine, isCloser, type Lookahead } from '../lookahead';
import { T, type Edition } from '../edition';
import { isSilent, type Role } from '../roles';
import { Speller } from '../write/speller';
import type { Brackets } from './brackets/brackets';
import type { Statement } from './brackets/statement';
import { lastOnLine, separatorAfter } from './line-ahead';

/** What the recovery adds to the fault that a row has named. It changes neither its code nor its start. */
export interface Advice extends Partial<Pick<Fault, 'variant' | 'details' | 'fix'>> {
  readonly end?: number;
}

/** How to go on from a stall, and what to tell of it. */
export interface YiniRepair
  extends Omit<Repair<Damage>, 'fault'>, Pick<Damage, 'spoils' | 'headerLevel' | 'mayBeHeader'> {
  readonly advice?: Advice;
  /** The stall only follows from a mistake that has been reported. */
  readonly isExplained?: boolean;
}

/** What the override makes of a stall. */
export interface Override {
  readonly faults: readonly Fault[];
  /** With one, the row's fault is not reported. */
  readonly repair?: YiniRepair;
  /** How far back a later stall may still blame a bracket. */
  readonly reach?: number;
}

/** What the recovery remembers from one stall of a file to the next. */
export interface Memory {
  known: Known;
  readonly brackets: Brackets;
  /** The statement of the last stall, and how many of its unpaired brackets are dealt with. */
  statement?: Statement;
  repairedBrackets: number;
  /** The end of the last token that swallowed the rest of its line, perhaps with a comma in it. */
  swallowedTo?: number;
  /** Where each triple quote of the text starts, once one is in doubt. */
  tripleQuotes?: number[];
  /** The last triple string searched for a closer of two quotes, and where the last slip ended. */
  searchedString?: number;
  resumedAt?: number;
  /** Where the last text without quotes may or may not end. */
  doubt?: number;
  /** The end of the last run of items that lack only their commas. */
  itemsTo?: number;
  /** How often the lexer has started anew after such a text. */
  resumptions: number;
  /** Where the stall before this one was. */
  lastStall?: number;
}

/** A rule that holds the last token taken, and whose role the listener hears of. */
export interface OpenRole {
  readonly role: Role;
  readonly first: Token;
}

/** From the innermost outward, without the document. */
export function* openRolesOf(stall: Stall, { meanings }: Edition): Iterable<OpenRole> {
  for (const { name, first } of stall.openRules()) {
    const { role } = meanings.rules[name];
    if (role !== 'document' && !isSilent(role)) yield { role, first };
  }
}

/** A stall, with the questions that the recovery asks about it. */
export class Situation {
  readonly token: Token;
  readonly previous: Token;
  /** What the rows make of the stall, if no bracket is to blame. */
  readonly fault: StallFault;
  /** The list or object that `previous` has just closed. */
  readonly justClosed: OpenRole | undefined;
  /** The innermost list or object that is still open. */
  readonly container: OpenRole | undefined;
  /** The innermost tracked rule; undefined between two statements. */
  readonly rule: OpenRole | undefined;

  constructor(
    readonly stall: Stall,
    readonly lookahead: Lookahead,
    readonly memory: Memory,
  ) {
    this.token = stall.token;
    this.previous = stall.previous;
    this.fault = faultAt(stall, lookahead, memory.known);
    [this.rule] = openRolesOf(stall, this.edition);
    this.justClosed = isCloser(this.previous) ? this.rule : undefined;
    [this.container] = this.containers();
  }

  get edition(): Edition {
    return this.lookahead.edition;
  }

  get speller(): Speller {
    return Speller.of(this.edition);
  }

  /** Whether the row that fits has this code, and this variant if one is given. */
  is(code: keyof typeof CODES, variant?: string): boolean {
    return this.fault.code.name === code && this.fault.variant === (variant ?? this.fault.variant);
  }

  /** Whether a value may stand here. */
  get expectsValue(): boolean {
    return this.edition.meanings.starts.string.some((type) => this.expects(type));
  }

  expects(type: number): boolean {
    return this.stall.expects(type);
  }

  /** The lists and objects that are still open, from the innermost outward. */
  *containers(): Iterable<OpenRole> {
    for (const rule of openRolesOf(this.stall, this.edition)) {
      const isClosed = rule.first === this.justClosed?.first;
      if ((rule.role === 'list' || rule.role === 'object') && !isClosed) yield rule;
    }
  }

  /** Whether a rule with the role is open within the innermost list or object, or outside any. */
  isInside(wanted: Role): boolean {
    for (const { role, first } of openRolesOf(this.stall, this.edition)) {
      if (role === wanted) return true;
      if (first === this.container?.first) break;
    }
    return false;
  }

  /** The first token of the statement at hand; between two statements, the token at fault. */
  get statementStart(): Token {
    const rules = [...openRolesOf(this.stall, this.edition)];
    return this.lookahead.tokenAt((rules.at(-1)?.first ?? this.token).start);
  }

  get isInObject(): boolean {
    return this.container?.role === 'object';
  }

  /** Whether a line break would end nothing here. */
  get isInBrackets(): boolean {
    return this.container !== undefined && !this.isInColonList;
  }

  get isInColonList(): boolean {
    return this.container?.first.type === T.COLON;
  }

  /** Whether the text ends where a line could, in a grammar that wants more. */
  get endsTooSoon(): boolean {
    const awaitsValue = this.container !== undefined || this.isInside('operand');
    return this.token.type === T.EOF && this.expects(T.NEWLINE) && !awaitsValue;
  }

  get isAtLineStart(): boolean {
    return endsLine(this.previous);
  }

  /** Whether the line that starts with the token at fault reads like a statement of its own. */
  get startsStatement(): boolean {
    const { token, lookahead } = this;
    if (token.type === T.EOF) return true;
    if (!this.isAtLineStart) return false;
    return (
      this.memory.brackets.isBarrier(token) || separatorAfter(lookahead, token)?.type === T.EQUALS
    );
  }

  /** The tokens that end a statement whose line break has already been taken as part of a gap. */
  get statementEnd(): number[] {
    return this.isAtLineStart && this.token.type !== T.EOF ? [T.NEWLINE] : [];
  }

  text(span: Span): string {
    return this.lookahead.source.slice(span);
  }

  /** An edit that writes a span as a string, where the edition can. */
  quoting(span: Span, text: string): TextEdit | undefined {
    const spelt = this.speller.string(text);
    return spelt === undefined ? undefined : replace(span, spelt);
  }

  /** From a token to the last visible one on its line. */
  restOfLine(first: Token = this.token): Span {
    return { start: first.start, end: lastOnLine(this.lookahead, first).end };
  }

  /** A row's fault in the words that the advice has for it. */
  advised(advice: Advice = {}, fault: Fault = this.fault): Fault {
    const { code } = fault;
    const span = { start: fault.span.start, end: advice.end ?? fault.span.end };
    const { variant } = 'variant' in advice ? advice : fault;
    const own = code.name === 'malformed-line' ? this.describe(span) : fault.details;
    const details = advice.details ? { ...own, ...advice.details } : own;
    return { code, variant, span, details, fix: advice.fix };
  }

  /** What was found, and what the parser would take there. */
  private describe(span: Span): Fault['details'] {
    const isLineEnd = endsLine(this.token) && span.start === this.token.start;
    const found = isLineEnd ? 'the end of the line' : shown(this.text(span));
    return { found, expected: this.describeExpected() };
  }

  private describeExpected(): string {
    const { COLON, EQUALS, CLOSE_BRACKET, CLOSE_BRACE } = this.edition.spelt;
    const takesValue = this.expectsValue;
    const endsStatement = this.expects(T.EOF) && this.rule !== undefined && !takesValue;
    const choices = [
      this.expects(T.NAME) && 'a name',
      this.expects(T.MARKERS) && 'a section header',
      takesValue && 'a value',
      this.expects(T.EQUALS) && (this.isInObject ? COLON : EQUALS),
      this.expects(T.COMMA) && !takesValue && !this.expects(T.NAME) && 'a comma',
      this.expects(T.CLOSE_BRACKET) && CLOSE_BRACKET,
      this.expects(T.CLOSE_BRACE) && CLOSE_BRACE,
      endsStatement && 'the end of the line',
    ];
    return choices
      .filter(Boolean)
      .join(', ')
      .replace(/, (?!.*, )/, ' or ');
  }
}

export function spanOf(first: Span, last: Span): Span {
  return { start: first.start, end: last.end };
}

/** Whether a token is a number, boolean or null of the text, and so may be the start of bare text. */
export function isWord(token: Token, lookahead: Lookahead): boolean {
  return lookahead.edition.plainScalars.has(token.type) && !isInserted(token);
}
