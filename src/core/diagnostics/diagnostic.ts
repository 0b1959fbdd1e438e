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
  /** The edit that `help` shows, where the mend is plain. */
  readonly fix?: TextEdit;
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}
