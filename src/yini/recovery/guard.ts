import type { Code, Verdict } from '../../core/diagnostics/catalogue';
import type { Fault } from '../../core/diagnostics/fault';
import type { FaultSink } from '../../core/diagnostics/reporter';
import { isInserted, type Token } from '../../core/engine/contract';
import type { Span } from '../../core/text/source';
import { T } from '../edition';
import type { Lookahead } from '../lookahead';
import { NOTICED_TOKENS } from '../read/hidden-tokens';
import { YiniListener, type ListenerContext } from '../read/listener';
import type { RoleHandlers } from '../roles';
import { HashHexBlame } from './override/hash-hex';
import type { LateValue } from './override/late-values';

/** What the recovery tells the guard about a syntax error that it has repaired. */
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
  /** Where the statement starts, if its first error is a bracket that only a later stall may report. */
  readonly reach?: number;
  /** The reading ends here. The faults are only for a stall that has drawn no error yet. */
  readonly isLast?: boolean;
}

type Completion = typeof import('./completion');

let completion: Completion | undefined;

const HASH_HEX: readonly number[] = [T.HASH_HEX_VALUE, T.HASH_HEX_ITEM];

export const GUARDED_TOKENS = [...NOTICED_TOKENS, ...HASH_HEX];

/**
 * Stands between a repaired text and the listener, which knows only sound ones. It keeps made-up
 * tokens from getting a meaning, and sees to it that one mistake draws one error.
 */
export class Guard implements Partial<RoleHandlers>, FaultSink {
  readonly listener: YiniListener;

  private readonly lookahead: Lookahead;
  private isNameSpoiled = false;
  /** Since the last header: whether a line could not be read, and whether it may have been a header. */
  private hasLostLine = false;
  private hasLostHeader = false;
  private headerLevelGuess = 1;
  private lastFault: Span | undefined = undefined;
  private lastStall: number | undefined = undefined;
  private lastPlaceByCode: Map<Code, number> | undefined = undefined;
  private readonly hashHex: HashHexBlame;
  /** Where the earliest error starts, and where it did when the parser first stalled. */
  private earliest = Infinity;
  private floor: number | undefined = undefined;
  private reach: number | undefined = undefined;
  /** What has been reported as a value on the lines below its member. */
  private lateValue: Span | undefined = undefined;
  /** Whether an unclosed comment or string has hidden the end of the document. */
  private isEndHidden = false;
  /** The closer of the list or object that is being closed. */
  private closer: Token | undefined = undefined;
  private emptyEntry: Span | undefined = undefined;
  /** Held back until their closer: in an unclosed object they are just the members that follow it. */
  private readonly equalsSigns: Fault[] = [];

  constructor(
    context: ListenerContext,
    private readonly reporter: FaultSink,
  ) {
    this.lookahead = context.lookahead;
    this.hashHex = new HashHexBlame(this.lookahead, (fault) =>
      this.emit(fault, 'error', this.reach),
    );
    this.listener = new YiniListener(context, this);
  }

  get hasError(): boolean {
    return this.reporter.hasError;
  }

  verdictOf(code: Code): Verdict {
    return this.reporter.verdictOf(code);
  }

  /** Takes the listener's faults. */
  report(fault: Fault, verdict = this.verdictOf(fault.code)): void {
    if (verdict === 'allowed' || this.followsFromAnother(fault)) return;
    completion ??= require('./completion') as Completion;
    const whole = completion.completed(fault, this.lookahead, this.listener.separatedItemEnd);
    const isHeld = fault.code.name === 'equals-in-object' && fault.span.start >= (this.floor ?? 0);
    if (isHeld) this.equalsSigns.push(whole);
    else this.emit(whole, verdict);
  }

  fault(damage: Damage): void {
    const { at, faults, spoils, headerLevel = 1, mayBeHeader = false, reach, isLast } = damage;
    if (isLast) this.reportEqualsSigns(0);
    if (isLast && at === this.lastStall && this.hasError) return;
    this.lastStall = at;
    this.reach ??= reach;
    this.hasLostLine = true;
    this.hasLostHeader ||= mayBeHeader;
    this.isNameSpoiled ||= spoils === 'name';
    this.listener.judge.isFaulty ||= spoils !== undefined;
    this.headerLevelGuess = headerLevel;
    for (const fault of faults) {
      this.lastFault = fault.span;
      // A value missing on each side of a comma is one mistake, at that comma.
      if (this.lastPlaceByCode?.get(fault.code) === fault.span.start) continue;
      (this.lastPlaceByCode ??= new Map()).set(fault.code, fault.span.start);
      if (this.isInLateValue(fault)) continue;
      if (this.isEndHidden && at === this.lookahead.source.text.length) continue;
      if (!this.hashHex.takes(fault)) this.emit(fault, 'error', this.reach);
      this.isEndHidden ||= fault.code.name === 'unclosed-triple-string' && fault.fix === undefined;
    }
    if (this.earliest < Infinity) this.floor ??= this.earliest;
  }

  notice(token: Token, previous: Token): void {
    this.isEndHidden ||= token.type === T.UNCLOSED_COMMENT;
    // Inside text that lacks its quotes, the quotes are the one mistake.
    const isInFault =
      token.type === T.INVISIBLE_CHARACTERS && token.start < (this.lastFault?.end ?? 0);
    if (HASH_HEX.includes(token.type)) this.hashHex.comment = token;
    else if (!isInFault) this.listener.notice(token, previous);
  }

  exitDocument(first: Token, last: Token): void {
    const { listener } = this;
    this.reportEqualsSigns(0);
    this.lastStall = undefined;
    // A document of nothing but faults is not empty, and what else it lacks is beside the point.
    const isAllFaults = this.lastFault && !listener.hasContent && !listener.structure.hasTerminator;
    if (!this.isEndHidden && !isAllFaults) listener.exitDocument(first, last);
  }

  exitMarker(first: Token, last: Token): void {
    this.listener.exitMarker(first, last);
    this.isNameSpoiled = this.listener.judge.isFaulty = false;
  }

  exitHeader(markers: Token, key: Token): void {
    const { listener } = this;
    if (isInserted(markers)) {
      listener.sections.addUnreadableSection(this.headerLevelGuess);
      listener.endStatement(false);
    } else listener.exitHeader(markers, key);
    this.hasLostLine = this.hasLostHeader = this.isNameSpoiled = false;
    this.hashHex.comment = undefined;
  }

  exitMember(first: Token, last: Token): void {
    const { listener } = this;
    const { judge } = listener;
    if (listener.value === undefined) judge.isFaulty ||= this.hasValueElsewhere(last);
    if (this.isNameSpoiled) listener.endStatement(false);
    else listener.exitMember(first, last);
    this.isNameSpoiled = false;
    this.hashHex.comment = undefined;
  }

  exitList(_opener: Token, closer: Token): void {
    this.closer = closer;
    this.listener.exitList();
  }

  exitObject(opener: Token, closer: Token): void {
    if (this.equalsSigns.length > 0) this.reportEqualsSigns(opener.start, isInserted(closer));
    this.closer = closer;
    this.listener.exitObject();
  }

  /** Reading on puts no error before the first, which is thus that of a reader that stops. */
  private emit(fault: Fault, verdict: Verdict, floor = this.floor ?? 0): void {
    if (verdict === 'error') {
      if (fault.span.start < floor) return;
      this.earliest = Math.min(this.earliest, fault.span.start);
    }
    this.reporter.report(fault, verdict);
  }

  private reportEqualsSigns(from: number, isVoid = false): void {
    const { equalsSigns } = this;
    const own = equalsSigns.splice(equalsSigns.findLastIndex(({ span }) => span.start < from) + 1);
    if (!isVoid) for (const fault of own) this.reporter.report(fault);
  }

  /** Whether a fault of the listener's is only what a repair or another fault has left behind. */
  private followsFromAnother(fault: Fault): boolean {
    if (this.isInLateValue(fault)) return true;
    const { code, span } = fault;
    switch (code.name) {
      case 'empty-section':
        return this.hasLostLine;
      case 'orphan-member':
      case 'level-skipped':
        return this.hasLostHeader;
      case 'duplicate-member':
      case 'verbatim-name':
        return this.isNameSpoiled;
      case 'empty-item':
      case 'empty-member':
        this.emptyEntry = span;
        return isEmpty(span) || this.hashHex.takesEntryAt(span.start);
      case 'trailing-comma-in-list':
      case 'trailing-comma-in-object': {
        const closer = this.closer as Token;
        return isEmpty(span) || isEmpty(closer) || this.hashHex.takesEntryAt(closer.start);
      }
      default:
        // Neither a made-up token nor a comma that is one too many has a form worth reporting.
        return (
          (isEmpty(span) && this.lastStall !== undefined) || span.start === this.emptyEntry?.start
        );
    }
  }

  /** Whether the value that a member lacks is hidden, or stands below it. It reports the latter. */
  private hasValueElsewhere(equals: Token): boolean {
    const { comment } = this.hashHex;
    if (comment?.type === T.HASH_HEX_VALUE && comment.start >= equals.end) return false;
    if (this.isEndHidden) return true;
    const late = this.lateValueAfter(equals);
    if (late === undefined) return false;
    this.lateValue = { start: equals.end, end: late.end };
    this.emit(late.fault, 'error');
    return true;
  }

  private lateValueAfter(equals: Token): LateValue | undefined {
    // Most blank values have a statement below them, and need none of the recovery loaded.
    const next = this.lookahead.contentAt(equals.end);
    const isMember =
      this.lookahead.edition.names.has(next.type) &&
      this.lookahead.tokenAt(next.end).type === T.EQUALS;
    if (
      isMember ||
      next.type === T.EOF ||
      next.type === T.TERMINATOR ||
      this.lookahead.edition.headerStarts.has(next.type)
    )
      return undefined;
    return (
      require('./override/late-values') as typeof import('./override/late-values')
    ).lateValueAfter(this.lookahead, equals);
  }

  private isInLateValue({ span: { start } }: Fault): boolean {
    return (
      this.lateValue !== undefined && this.lateValue.start <= start && start < this.lateValue.end
    );
  }
}

function isEmpty({ start, end }: Span): boolean {
  return start === end;
}
