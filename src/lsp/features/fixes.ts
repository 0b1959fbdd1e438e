import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import type { Diagnostic } from '../../core/diagnostics/diagnostic';
import { fixYini } from '../../yini/lint/lint';
import type { Analysis } from '../analysis';
import { diagnosticIn } from './diagnostics';

export const FIX_KINDS = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll];

/** The fix of each fault on the lines of the range, and all that `yini lint --fix` would do. */
export function fixesFor(
  analysis: Analysis,
  { range, context: { only } }: CodeActionParams,
): CodeAction[] {
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const fixable = analysis.diagnose().filter(({ fix }) => fix);
  const inRange = fixable.filter(
    ({ range: { start, end } }) =>
      start.line - 1 <= range.end.line && end.line - 1 >= range.start.line,
  );
  const hasFindings =
    analysis.isYini &&
    !analysis.hasErrors &&
    fixable.some(({ severity }) => severity === 'warning');
  return [
    ...(isWanted(CodeActionKind.QuickFix) ? inRange.flatMap((each) => fixOf(each, analysis)) : []),
    ...(isWanted(CodeActionKind.SourceFixAll) && hasFindings ? [fixOfAll(analysis)] : []),
  ];
}

function fixOf(diagnostic: Diagnostic, analysis: Analysis): CodeAction[] {
  const { fix, help } = diagnostic;
  if (fix === undefined) return [];
  const action = {
    title: help.charAt(0).toUpperCase() + help.slice(1),
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticIn(analysis, diagnostic)],
    isPreferred: true,
    edit: { changes: { [analysis.uri]: [analysis.editOf(fix)] } },
  };
  return [action];
}

function fixOfAll(analysis: Analysis): CodeAction {
  return {
    title: 'Fix all that yini lint --fix can',
    kind: CodeActionKind.SourceFixAll,
    edit: {
      changes: { [analysis.uri]: analysis.rewriting(fixYini(analysis.text, analysis.lintOptions)) },
    },
  };
}
