import { verdictOf, type Verdict } from './catalogue';
import type { Diagnostic, Mode, Severity } from './diagnostic';
import { diagnose, LIMIT_CODES, type Fault } from './fault';
import type { Source, Span } from '../text/source';

/** Collects the diagnostics of one file, up to a limit. */
export class Reporter {
  private readonly listed: Diagnostic[] = [];
  private hasError = false;
  private leftOut = 0;
  private firstLeftOut?: Span;

  constructor(
    private readonly source: Source,
    private readonly mode: Mode,
    private readonly limit: number,
  ) {}

  /** The verdict is the catalogue's for this mode, unless an option overrides it. */
  report(fault: Fault, verdict: Verdict = verdictOf(fault.code, this.mode)): void {
    if (verdict === 'allowed') return;
    if (this.hasRoom(verdict, fault.span)) this.listed.push(diagnose(fault, verdict, this.source));
  }

  /** Takes over a diagnostic from an earlier read of the same text. */
  add(diagnostic: Diagnostic): void {
    const { start, end } = diagnostic.range;
    if (this.hasRoom(diagnostic.severity, { start: start.offset, end: end.offset }))
      this.listed.push(diagnostic);
  }

  /** The diagnostics in the order of the text. */
  finish(): Diagnostic[] {
    const diagnostics = this.listed.sort((a, b) => a.range.start.offset - b.range.start.offset);
    if (this.firstLeftOut === undefined) return diagnostics;
    const closing: Fault = {
      code: LIMIT_CODES['too-many-diagnostics'],
      span: this.firstLeftOut,
      details: { limit: this.limit, count: this.leftOut },
    };
    return [...diagnostics, diagnose(closing, this.hasError ? 'error' : 'warning', this.source)];
  }

  /** Counts a diagnostic, and says whether it is still to be listed. */
  private hasRoom(severity: Severity, span: Span): boolean {
    this.hasError ||= severity === 'error';
    if (this.listed.length < this.limit) return true;
    this.leftOut++;
    this.firstLeftOut ??= span;
    return false;
  }
}
