// A diagnostic in the shapes that callers of yini-parser know.
import type { Diagnostic } from '../core/diagnostic';
import { toolingCodeOf, typeKeyOf } from './legacy-codes';
import type { FaultDetails, IssuePayload, ToolingDiagnostic } from './types';

export function payloadOf(diagnostic: Diagnostic): IssuePayload {
  const { message, help, related } = diagnostic;
  const notes = related.map((other) => `${other.message} on line ${other.range.start.line}`);
  return {
    typeKey: typeKeyOf(diagnostic),
    message,
    advice: notes.length > 0 ? notes.join('; ') : undefined,
    hint: help,
    ...detailsOf(diagnostic),
  };
}

export function toolingDiagnosticOf(diagnostic: Diagnostic): ToolingDiagnostic {
  const { severity, message } = diagnostic;
  return { severity, code: toolingCodeOf(diagnostic), message, ...detailsOf(diagnostic) };
}

function detailsOf({ code, name, help, range }: Diagnostic): FaultDetails {
  return {
    line: range.start.line,
    column: range.start.column,
    endLine: range.end.line,
    endColumn: range.end.column,
    rule: code,
    ruleName: name,
    help,
  };
}
