import {
  DiagnosticSeverity,
  type ClientCapabilities,
  type Diagnostic as ProtocolDiagnostic,
} from 'vscode-languageserver';
import type { AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import type { Range } from '../../core/text/source';
import { rulesLeftOutBy } from '../../yini/lint/presets';
import type { Analysis } from '../analysis';

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  notice: DiagnosticSeverity.Information,
};

/** Nearly every lenient file has these findings, so as warnings they would drown the rest. */
const HINTS = rulesLeftOutBy('lenient');

export function diagnosticIn(
  analysis: Analysis,
  diagnostic: AnyDiagnostic,
  client: ClientCapabilities,
): ProtocolDiagnostic {
  const { code, name, severity, message, help, range, related } = diagnostic;
  const placeOf = ({ start, end }: Range): ProtocolDiagnostic['range'] =>
    analysis.rangeOf({ start: start.offset, end: end.offset });
  const relatedInformation = related.map((place) => ({
    message: place.message,
    location: { uri: analysis.uri, range: placeOf(place.range) },
  }));
  const isLinked =
    related.length > 0 && client.textDocument?.publishDiagnostics?.relatedInformation;
  const notes = isLinked
    ? []
    : related.map((place) => `line ${place.range.start.line}: ${place.message}`);
  return {
    source: 'yini',
    code,
    severity:
      code.startsWith('LINT-') && HINTS.includes(name)
        ? DiagnosticSeverity.Hint
        : SEVERITIES[severity],
    message: [message, ...notes, ...(help ? [`help: ${help}`] : [])].join('\n'),
    range: placeOf(range),
    data: { name },
    ...(isLinked && { relatedInformation }),
  };
}
