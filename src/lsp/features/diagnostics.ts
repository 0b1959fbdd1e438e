import { DiagnosticSeverity, type Diagnostic as ProtocolDiagnostic } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic } from '../../core/diagnostics/diagnostic';
import { LINT_CODES } from '../../yini/lint/rule';
import { rangeIn, spanOf } from '../places';

const SEVERITIES = { error: DiagnosticSeverity.Error, warning: DiagnosticSeverity.Warning };

/** Nearly every lenient file has these findings, so as warnings they would drown the rest. */
const HINTS = (['missing-terminator', 'top-section-count', 'orphan-member'] as const).map(
  (rule) => LINT_CODES[rule].code,
);

export function diagnosticIn(document: TextDocument, diagnostic: Diagnostic): ProtocolDiagnostic {
  const { code, name, severity, message, help, range, related } = diagnostic;
  const relatedInformation = related.map((place) => ({
    message: place.message,
    location: { uri: document.uri, range: rangeIn(document, spanOf(place.range)) },
  }));
  return {
    source: 'yini',
    code,
    severity: HINTS.includes(code) ? DiagnosticSeverity.Hint : SEVERITIES[severity],
    message: help ? `${message}\nhelp: ${help}` : message,
    range: rangeIn(document, spanOf(range)),
    data: { name },
    ...(related.length > 0 && { relatedInformation }),
  };
}
