import {
  CodeActionKind,
  Command,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type CodeAction,
  type CodeActionParams,
  type Connection,
  type ExecuteCommandParams,
  type ServerCapabilities,
  type TextDocuments,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { isError, type AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import { fixYini } from '../../yini/lint/lint';
import type { Analysis } from '../analysis';
import { diagnosticIn } from './diagnostics';

/** An editor that takes no edits in an action gets this command, which sends them when it is run. */
const FIX_COMMAND = 'yini.applyFix';

export function fixCapabilitiesFor(client: ClientCapabilities): ServerCapabilities {
  const codeActionKinds = [CodeActionKind.QuickFix, CodeActionKind.SourceFixAll];
  if (takesLiterals(client)) return { codeActionProvider: { codeActionKinds } };
  return { codeActionProvider: true, executeCommandProvider: { commands: [FIX_COMMAND] } };
}

export function fixesFor(
  analysis: Analysis,
  params: CodeActionParams,
  client: ClientCapabilities,
): (CodeAction | Command)[] {
  const actions = actionsFor(analysis, params, client);
  if (takesLiterals(client)) return actions;
  if (!client.workspace?.applyEdit) return [];
  const { uri, version } = analysis.document;
  return actions.map(({ title, edit }) =>
    Command.create(title, FIX_COMMAND, { uri, version }, edit),
  );
}

export async function runFixCommand(
  { command, arguments: [target, edit] = [] }: ExecuteCommandParams,
  documents: TextDocuments<TextDocument>,
  connection: Connection,
): Promise<void> {
  if (command !== FIX_COMMAND || !target || !edit)
    throw new ResponseError(
      ErrorCodes.InvalidParams,
      `The only command is ${FIX_COMMAND}, as an action gives it.`,
    );
  if (documents.get(target.uri)?.version !== target.version)
    throw new ResponseError(
      LSPErrorCodes.ContentModified,
      'The text has changed since this fix was offered.',
    );
  await connection.workspace.applyEdit({ edit });
}

function takesLiterals(client: ClientCapabilities): boolean {
  return client.textDocument?.codeAction?.codeActionLiteralSupport !== undefined;
}

/** The fix of each fault on the lines of the range, and all that `yini lint --fix` would do. */
function actionsFor(
  analysis: Analysis,
  { range, context: { only } }: CodeActionParams,
  client: ClientCapabilities,
): CodeAction[] {
  const isWanted = (kind: string): boolean =>
    only?.some((wanted) => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
  const fixable = analysis.diagnose().filter(({ fix }) => fix);
  const inRange = fixable.filter(
    ({ range: { start, end } }) =>
      start.line - 1 <= range.end.line && end.line - 1 >= range.start.line,
  );
  const hasFindings = analysis.isYini && !analysis.hasErrors && !fixable.every(isError);
  return [
    ...(isWanted(CodeActionKind.QuickFix)
      ? inRange.flatMap((each) => fixOf(each, analysis, client))
      : []),
    ...(isWanted(CodeActionKind.SourceFixAll) && hasFindings ? fixOfAll(analysis) : []),
  ];
}

function fixOf(
  diagnostic: AnyDiagnostic,
  analysis: Analysis,
  client: ClientCapabilities,
): CodeAction[] {
  const { fix, help } = diagnostic;
  if (fix === undefined) return [];
  const action = {
    title: help.charAt(0).toUpperCase() + help.slice(1),
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticIn(analysis, diagnostic, client)],
    edit: { changes: { [analysis.uri]: [analysis.editOf(fix)] } },
    ...(client.textDocument?.codeAction?.isPreferredSupport && { isPreferred: true }),
  };
  return [action];
}

function fixOfAll(analysis: Analysis): CodeAction[] {
  const edits = analysis.rewriting(fixYini(analysis.text, analysis.options));
  const action = {
    title: 'Fix all that yini lint --fix can',
    kind: CodeActionKind.SourceFixAll,
    edit: { changes: { [analysis.uri]: edits } },
  };
  return edits.length > 0 ? [action] : [];
}
