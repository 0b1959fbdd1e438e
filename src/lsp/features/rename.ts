import {
  LSPErrorCodes,
  ResponseError,
  type PrepareRenameResult,
  type RenameParams,
  type TextDocumentPositionParams,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { Path } from '../../core/data/path';
import { YiniError } from '../../core/diagnostics/yini-error';
import { Document } from '../../core/editing/document';
import { holds, valueAround } from '../../core/editing/outline-search';
import type { Span } from '../../core/text/source';
import type { Analysis } from '../analysis';

export function renamableAt(
  analysis: Analysis,
  params: TextDocumentPositionParams,
): PrepareRenameResult | null {
  const found = keyAt(analysis, params);
  if (found === undefined) return null;
  const placeholder = String(found.path.at(-1));
  // So that nobody types a name for a text that cannot be edited.
  checkRenaming(analysis, found.path, placeholder);
  return { range: analysis.rangeOf(found.key), placeholder };
}

/** What `yini rename` does. */
export function renamingAt(analysis: Analysis, params: RenameParams): WorkspaceEdit | null {
  const { path } = keyAt(analysis, params) ?? {};
  if (path === undefined) return null;
  const name = nameIn(params.newName, analysis);
  checkRenaming(analysis, path, name);
  const edits = name === path.at(-1) ? [] : (analysis.opened.editor?.rename(path, name) ?? []);
  return { changes: { [analysis.uri]: edits.map((edit) => analysis.editOf(edit)) } };
}

/** A name may be typed as YINI spells it, in backticks. */
function nameIn(typed: string, { isYini, edition }: Analysis): string {
  const type = isYini ? edition.typeOf(typed) : undefined;
  if (type === undefined || !edition.names.has(type)) return typed;
  return edition.textOf(typed, { type, start: 0, end: typed.length });
}

function keyAt(
  { document, opened }: Analysis,
  { position }: TextDocumentPositionParams,
): { path: Path; key: Span } | undefined {
  const offset = document.offsetAt(position);
  const found = valueAround(opened.outline, offset);
  const key = found?.node.key;
  return found && key && holds(key, offset) ? { path: found.path, key } : undefined;
}

/** A document refuses a name that is taken, and an edit that would read back as other data. */
function checkRenaming(analysis: Analysis, path: Path, name: string): void {
  const { format, text, opened } = analysis;
  try {
    new Document(format.title, text, (edited) => analysis.open(edited), opened).rename(path, name);
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    const message = `Cannot rename: ${error.message}; ${error.help} (${error.code})`;
    throw new ResponseError(LSPErrorCodes.RequestFailed, message);
  }
}
