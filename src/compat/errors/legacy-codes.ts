// The coarse codes of yini-parser, which callers still match on. Ours travel beside them.
import type { AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import type { CODES } from '../../yini/codes';

const TOOLING_CODES: Readonly<Record<string, string | undefined>> = {
  'empty-document': 'empty-document',
  'duplicate-key': 'duplicate-key',
  'duplicate-member': 'duplicate-key',
  'duplicate-section': 'duplicate-section',
  'misplaced-shebang': 'misplaced-shebang',
  'misplaced-marker': 'misplaced-directive',
  'mode-mismatch': 'YINI_MODE_MISMATCH',
  'invalid-escape': 'invalid-escape-sequence',
  'unclosed-string': 'unterminated-string',
  'unclosed-triple-string': 'unterminated-string',
  'missing-terminator': 'missing-document-terminator',
  'trailing-comma-in-list': 'trailing-comma',
  'trailing-comma-in-object': 'trailing-comma',
} satisfies Partial<Record<keyof typeof CODES, string>>;

export function typeKeyOf({
  severity,
}: AnyDiagnostic): 'syntax_error' | 'syntax_warning' | 'notice' {
  return severity === 'notice' ? severity : `syntax_${severity}`;
}

/** The `code` that `parseForTooling` gives. */
export function toolingCodeOf(diagnostic: AnyDiagnostic): string {
  return TOOLING_CODES[diagnostic.name] ?? typeKeyOf(diagnostic).replace('_', '-');
}
