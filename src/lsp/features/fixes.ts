import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Diagnostic } from '../../core/diagnostics/diagnostic';
import { fixYini } from '../../yini/lint/lint';
import type { Analysis } from '../analysis';
import { diagnosticIn } from './diagnostics';
import { editIn, rewriting } from '../places';

export const FIX_KINDS = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll];

/** The mend of each fault on the lines of the range, and all that `yini lint --fix` would do. */
export function fixesFor(
  analysis: Analysis,
  document: TextDocument,
  { range, context: { only } }: CodeActionParams,
): CodeAction[] {
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const mendable = analysis.diagnose().filter(({ fix }) => fix);
  const inRange = mendable.filter(
    ({ range: { start, end } }) =>
      start.line - 1 <= range.end.line && end.line - 1 >= range.start.line,
  );
  const hasFindings =
    analysis.isYini &&
    !analysis.hasErrors &&
    mendable.some(({ severity }) => severity === 'warning');
  return [
    ...(isWanted(CodeActionKind.QuickFix) ? inRange.flatMap((each) => fixOf(each, document)) : []),
    ...(isWanted(CodeActionKind.SourceFixAll) && hasFindings ? [fixOfAll(analysis, document)] : []),
  ];
}

function fixOf(diagnostic: Diagnostic, document: TextDocument): CodeAction[] {
  const { fix, help } = diagnostic;
  if (fix === undefined) return [];
  const action = {
    title: help.charAt(0).toUpperCase() + help.slice(1),
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticIn(document, diagnostic)],
    isPreferred: true,
    edit: { changes: { [document.uri]: [editIn(document, fix)] } },
  };
  return [action];
}

function fixOfAll({ text, lintOptions }: Analysis, document: TextDocument): CodeAction {
  return {
    title: 'Fix all that yini lint --fix can',
    kind: CodeActionKind.SourceFixAll,
    edit: { changes: { [document.uri]: rewriting(document, fixYini(text, lintOptions)) } },
  };
}
