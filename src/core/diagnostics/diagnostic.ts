import type { Range } from '../text/source';
import type { TextEdit } from '../text/text-edit';

export type Mode = 'lenient' | 'strict';
export type Severity = 'error' | 'warning';

/** Another place that explains a diagnostic, such as the first of two definitions. */
export interface RelatedRange {
  readonly message: string;
  readonly range: Range;
}

export interface Diagnostic {
  /** Such as `YINI-4.3a`. Public, and never changes meaning. */
  readonly code: string;
  /** Such as `unquoted-string`. Public too. */
  readonly name: string;
  readonly severity: Severity;
  readonly message: string;
  readonly help: string;
  readonly range: Range;
  readonly related: readonly RelatedRange[];
  /** The edit that `help` shows, where there is only one way to fix the fault. */
  readonly fix?: TextEdit;
}

/** A notice fails nothing. It travels apart, so that no caller takes it for a warning. */
export interface Notice extends Omit<Diagnostic, 'severity'> {
  readonly severity: 'notice';
}

export type AnyDiagnostic = Diagnostic | Notice;

export function isError(diagnostic: AnyDiagnostic): boolean {
  return diagnostic.severity === 'error';
}

/** All that a reader has to say of a text, in the order of that text. */
export function withNotices(reading: {
  readonly diagnostics: readonly Diagnostic[];
  readonly notices?: readonly Notice[];
}): readonly AnyDiagnostic[] {
  const { diagnostics, notices = [] } = reading;
  if (notices.length === 0) return diagnostics;
  return [...diagnostics, ...notices].sort((a, b) => a.range.start.offset - b.range.start.offset);
}
