import type { Source, Span } from '../text/source';
import type { TextEdit } from '../text/text-edit';
import { verdictOf, type Code, type Verdict } from './catalogue';
import type { AnyDiagnostic, Diagnostic, Mode, Notice } from './diagnostic';
import { LIMIT_CODES, type Fault } from './fault';

/** What a format with editions adds to its catalogue. */
export interface Terms {
  /** A code as the edition has it. */
  ownCode(code: Code): Code;
  verdictOf(code: Code, mode: Mode): Verdict;
  /** What a wording's placeholders such as `{MARKER}` stand for. */
  readonly spelt: Readonly<Record<string, string>>;
}

interface ReporterOptions {
  readonly terms?: Terms;
  /** For a caller who takes no data from a text with errors. */
  readonly mayGiveUp?: boolean;
  /** With it, only the fixes that pass are offered. */
  readonly isSoundFix?: (fix: TextEdit) => boolean;
}

/** All that a listener needs of whoever takes its faults. */
export type FaultSink = Pick<Reporter, 'report' | 'verdictOf' | 'hasError'>;

/** Up to this many, the diagnostics past the limit are always counted. */
const MOST_COUNTED = 1000;

/** Ends a read whose verdict is known, and of which nothing more would be listed. */
export class GivenUp extends Error {}

/** Collects the diagnostics of one file, up to a limit. */
export class Reporter {
  private readonly faults = new Listing<Diagnostic>();
  /** With a limit of their own, so that they crowd out no error. */
  private readonly remarks = new Listing<Notice>();
  private readonly terms: ReporterOptions['terms'];
  private readonly mayGiveUp: boolean;
  private readonly isSoundFix: ReporterOptions['isSoundFix'];
  hasError = false;

  constructor(
    private readonly source: Source,
    private readonly mode: Mode,
    private readonly limit: number,
    { terms, mayGiveUp = false, isSoundFix }: ReporterOptions = {},
  ) {
    this.terms = terms;
    this.mayGiveUp = mayGiveUp;
    this.isSoundFix = isSoundFix;
  }

  /** The verdict is known, and so many diagnostics are left out that their exact number is of no use. */
  get isSaturated(): boolean {
    return this.hasError && this.faults.leftOut > MOST_COUNTED;
  }

  verdictOf(code: Code): Verdict {
    return this.terms?.verdictOf(code, this.mode) ?? verdictOf(code, this.mode);
  }

  /** The verdict is the catalogue's for this mode, unless an option overrides it. */
  report(fault: Fault, verdict: Verdict = this.verdictOf(fault.code)): void {
    if (verdict === 'allowed') return;
    this.hasError ||= verdict === 'error';
    const listing: Listing<AnyDiagnostic> = verdict === 'notice' ? this.remarks : this.faults;
    if (!listing.hasRoom(this.limit, fault.span)) return this.giveUpIfPointless();
    const details = { ...this.terms?.spelt, ...fault.details };
    const code = this.terms?.ownCode(fault.code) ?? fault.code;
    const fix = fault.fix && this.isSoundFix?.(fault.fix) === false ? undefined : fault.fix;
    listing.listed.push(
      wording().diagnose({ ...fault, code, details, fix }, verdict, this.source) as AnyDiagnostic,
    );
  }

  /** Takes over a diagnostic from an earlier read of the same text. */
  add(diagnostic: Diagnostic): void {
    const { start, end } = diagnostic.range;
    const { fix, ...unfixed } = diagnostic;
    this.hasError ||= diagnostic.severity === 'error';
    if (this.faults.hasRoom(this.limit, { start: start.offset, end: end.offset }))
      this.faults.listed.push(fix && this.isSoundFix?.(fix) === false ? unfixed : diagnostic);
  }

  /** The errors and warnings, in the order of the text. */
  finish(): Diagnostic[] {
    const variant = !this.isSaturated ? undefined : this.mayGiveUp ? 'cutShort' : 'uncounted';
    return this.faults.finish(
      this.hasError ? 'error' : 'warning',
      this.limit,
      this.source,
      variant,
    );
  }

  finishNotices(): Notice[] {
    return this.remarks.finish('notice', this.limit, this.source);
  }

  private giveUpIfPointless(): void {
    if (this.mayGiveUp && this.isSaturated) throw new GivenUp();
  }
}

let loaded: typeof import('./wording') | undefined;

function wording(): typeof import('./wording') {
  return (loaded ??= require('./wording'));
}

class Listing<Listed extends AnyDiagnostic> {
  readonly listed: Listed[] = [];
  leftOut = 0;
  private firstLeftOut: Span | undefined = undefined;

  /** Counts a diagnostic, and says whether it is still to be listed. */
  hasRoom(limit: number, span: Span): boolean {
    if (this.listed.length < limit) return true;
    this.leftOut++;
    this.firstLeftOut ??= span;
    return false;
  }

  /** `severity` is that of the diagnostic which tells how many were left out. */
  finish(severity: Listed['severity'], limit: number, source: Source, variant?: string): Listed[] {
    const { listed, firstLeftOut: span, leftOut: count } = this;
    if (listed.length > 1) listed.sort((a, b) => a.range.start.offset - b.range.start.offset);
    if (span === undefined) return listed;
    const closing = {
      code: LIMIT_CODES['too-many-diagnostics'],
      variant,
      span,
      details: { limit, count },
    };
    return [...listed, wording().diagnose(closing, severity, source) as Listed];
  }
}
