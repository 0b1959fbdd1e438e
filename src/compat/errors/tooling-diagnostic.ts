import type { AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import { toolingCodeOf } from './legacy-codes';
import type { FaultDetails, ToolingDiagnostic } from '../types';

export function toolingDiagnosticOf(diagnostic: AnyDiagnostic): ToolingDiagnostic {
  const { severity, message } = diagnostic;
  return { severity, code: toolingCodeOf(diagnostic), message, ...detailsOf(diagnostic) };
}

export function detailsOf({ code, name, help, range }: AnyDiagnostic): FaultDetails {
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
