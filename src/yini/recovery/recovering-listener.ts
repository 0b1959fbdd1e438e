import type { Value } from '../../core/data/value';
import type { Code } from '../../core/diagnostics/catalogue';
import type { Fault } from '../../core/diagnostics/fault';
import { isInserted, type Listener, type Token } from '../../core/engine/contract';
import type { Span } from '../../core/text/source';
import { CODES } from '../codes';
import { T } from '../edition';
import { hashHexFault } from '../read/hidden-tokens';
import { NOTICED_TOKENS, YiniListener } from '../read/listener';
import type { LateValue } from './late-values';

/** What the recovery tells the listener about a syntax error that it has repaired. */
export interface Damage {
  /** Where the parser stalled. */
  readonly at: number;
  /** Empty if the mistake is reported elsewhere. */
  readonly faults: readonly Fault[];
  /**
   * What can no longer be trusted in the statement at hand, which is then left out of the data. A
   * spoiled name is not checked for duplicates either.
   */
  readonly spoils?: 'value' | 'name';
  /** The level that a header whose markers were made up most likely has. */
  readonly headerLevel?: number;
  /** A name alone on its line may be a header that has lost its markers. */
  readonly mayBeHeader?: boolean;
}

const NOTICED = [...NOTICED_TOKENS, T.HASH_HEX_ITEM];

const UNCLOSED: readonly Code[] = [CODES['unclosed-list'], CODES['unclosed-object']];
const LOST_ENTRY: readonly Code[] = [
  CODES['missing-member-value'],
  CODES['missing-comma-in-list'],
  CODES['missing-comma-in-object'],
];
const EMPTY_ENTRY: readonly Code[] = [CODES['empty-item'], CODES['empty-member']];
const TRAILING_COMMA: readonly Code[] = [
  CODES['trailing-comma-in-list'],
  CODES['trailing-comma-in-object'],
];

/**
 * Stands between a repaired text and the listener, which knows only sound ones. It keeps made-up
 * tokens from getting a meaning, and sees to it that one mistake draws one error.
 */
export class RecoveringListener extends YiniListener implements Listener<Damage> {
  override readonly noticedTokens: readonly number[] = NOTICED;

  private isNameSpoiled = false;
  private headerLevelGuess = 1;
  private lastFault: Span | undefined = undefined;
  private lastPlaceByCode: Map<Code, number> | undefined = undefined;
  private blamedHashHex: Token | undefined = undefined;
  /** What has been reported as a value on the lines below its member. */
  private lateValue: Span | undefined = undefined;
  /** Whether an unclosed comment or string has hidden the end of the document. */
  private isEndHidden = false;
  /** The closer of the list or object that is being closed. */
  private closer: Token | undefined = undefined;
  /** Held back until their closer: in an unclosed object they are just the members that follow it. */
  private readonly equalsSigns: Token[] = [];

  fault({ at, faults, spoils, headerLevel = 1, mayBeHeader }: Damage): void {
    if (mayBeHeader) this.sections.doubtLevel();
    this.sections.doubtEmptiness();
    this.isNameSpoiled ||= spoils === 'name';
    this.isValueFaulty ||= spoils !== undefined;
    this.headerLevelGuess = headerLevel;
    for (const fault of faults) {
      this.lastFault = fault.span;
      // A value missing on each side of a comma is one mistake, at that comma.
      if (this.lastPlaceByCode?.get(fault.code) === fault.span.start) continue;
      (this.lastPlaceByCode ??= new Map()).set(fault.code, fault.span.start);
      if (this.isInLateValue(fault)) continue;
      if (this.isEndHidden && at === this.text.length) continue;
      if (!this.blamesHashHex(fault, at)) this.reporter.report(fault, 'error');
      this.isEndHidden ||=
        fault.code === CODES['unclosed-triple-string'] && fault.fix === undefined;
    }
  }

  override notice(token: Token, previous: Token): void {
    this.isEndHidden ||= token.type === T.UNCLOSED_COMMENT;
    // Inside text that lacks its quotes, the quotes are the one mistake.
    const isInFault =
      token.type === T.INVISIBLE_CHARACTERS && token.start < (this.lastFault?.end ?? 0);
    if (!isInFault) super.notice(token, previous);
  }

  override exitStringLiteral(token: Token): void {
    if (isInserted(token)) this.value = '';
    else super.exitStringLiteral(token);
  }

  override exitInlineList(opener: Token, closer: Token): void {
    this.closer = closer;
    super.exitInlineList(opener, closer);
  }

  override exitEqualsInObject(equals: Token): void {
    if (!isInserted(equals)) this.equalsSigns.push(equals);
  }

  override exitObjectMember(first: Token): boolean {
    if (!this.isNameSpoiled) return super.exitObjectMember(first);
    this.addEntry();
    return false;
  }

  override exitInlineObject(opener: Token, closer: Token): void {
    const { equalsSigns } = this;
    if (equalsSigns.length > 0) {
      const own = equalsSigns.splice(
        equalsSigns.findLastIndex(({ start }) => start < opener.start) + 1,
      );
      if (!isInserted(closer)) for (const equals of own) super.exitEqualsInObject(equals);
    }
    this.closer = closer;
    super.exitInlineObject(opener, closer);
  }

  override exitMarker(first: Token, last: Token): void {
    super.exitMarker(first, last);
    this.isNameSpoiled = this.isValueFaulty = false;
  }

  override exitSectionHeader(markers: Token, key: Token): boolean {
    if (!isInserted(markers)) return super.exitSectionHeader(markers, key);
    this.sections.addUnreadableSection(this.headerLevelGuess);
    this.endStatement();
    return false;
  }

  override exitMember(first: Token, last: Token): boolean {
    if (!this.isNameSpoiled) return super.exitMember(first, last);
    this.endStatement();
    return false;
  }

  override exitDocument(first: Token, last: Token): void {
    // A document of nothing but faults is not empty, and what else it lacks is beside the point.
    const isAllFaults = this.lastFault && !this.hasContent && !this.structure.hasTerminator;
    if (!this.isEndHidden && !isAllFaults) super.exitDocument(first, last);
  }

  protected override addSection(level: number, markers: Span, key: Token): boolean {
    if (!this.isValueFaulty) return super.addSection(level, markers, key);
    return this.sections.addSection(level, markers, undefined, key);
  }

  protected override blankValue(name: string, equals: Token): Value | undefined {
    if (this.hashHexAfter(equals)) return super.blankValue(name, equals);
    if (this.isEndHidden) return undefined;
    const late = this.lateValueAfter(equals);
    if (late === undefined) return super.blankValue(name, equals);
    this.lateValue = { start: equals.end, end: late.end };
    this.reporter.report(late.fault, 'error');
    return undefined;
  }

  protected override endStatement(): void {
    super.endStatement();
    this.isNameSpoiled = false;
  }

  /** A comma that was made up, or that stands before a made-up closer, is no mistake of the author's. */
  protected override report(fault: Fault, verdict = this.reporter.verdictOf(fault.code)): void {
    if (verdict === 'allowed' || this.isInLateValue(fault)) return;
    const { code, span } = fault;
    if (EMPTY_ENTRY.includes(code) || TRAILING_COMMA.includes(code)) {
      const next = EMPTY_ENTRY.includes(code) ? span : (this.closer as Token);
      if (span.start === span.end || next.start === next.end) return;
      if (this.blamesHashHexBefore(next.start)) return;
    }
    super.report(fault, verdict);
  }

  private lateValueAfter(equals: Token): LateValue | undefined {
    // Most blank values have a statement below them, and need none of the recovery loaded.
    const next = this.lookahead.contentAt(equals.end);
    const isMember =
      this.edition.names.has(next.type) && this.lookahead.tokenAt(next.end).type === T.EQUALS;
    if (
      isMember ||
      next.type === T.EOF ||
      next.type === T.TERMINATOR ||
      this.edition.headerStarts.has(next.type)
    )
      return undefined;
    return (require('./late-values') as typeof import('./late-values')).lateValueAfter(
      this.lookahead,
      equals,
    );
  }

  private isInLateValue({ span: { start } }: Fault): boolean {
    return (
      this.lateValue !== undefined && this.lateValue.start <= start && start < this.lateValue.end
    );
  }

  private blamesHashHex({ code, span }: Fault, at: number): boolean {
    if (LOST_ENTRY.includes(code)) return this.blamesHashHexBefore(at);
    const comment = this.hashHex;
    const hidesCloser =
      UNCLOSED.includes(code) && comment?.type === T.HASH_HEX_ITEM && comment.start > span.start;
    if (hidesCloser) this.blame(comment);
    return hidesCloser;
  }

  /** Whether a comment like `#336699` has swallowed the entry that is missing at an offset. */
  private blamesHashHexBefore(at: number): boolean {
    const comment = this.hashHex;
    const isJustBefore =
      comment !== undefined &&
      comment.start < at &&
      this.lookahead.contentAt(comment.end).start >= at;
    if (isJustBefore) this.blame(comment);
    return isJustBefore;
  }

  /** 7.4 A fault that an old hexadecimal number leaves behind is reported as that number, once. */
  private blame(comment: Token): void {
    if (comment === this.blamedHashHex) return;
    this.blamedHashHex = comment;
    this.reporter.report(hashHexFault(this.lookahead, comment), 'error');
  }
}
