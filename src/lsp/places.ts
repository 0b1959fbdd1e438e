// Offsets and the protocol's positions both count UTF-16 units; our own columns do not.
import type { Range, TextEdit as ProtocolEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Range as OwnRange, Span } from '../core/text/source';
import type { TextEdit } from '../core/text/text-edit';

export function rangeIn(document: TextDocument, { start, end }: Span): Range {
  return { start: document.positionAt(start), end: document.positionAt(end) };
}

export function spanOf({ start, end }: OwnRange): Span {
  return { start: start.offset, end: end.offset };
}

export function editIn(document: TextDocument, edit: TextEdit): ProtocolEdit {
  return { range: rangeIn(document, edit), newText: edit.text };
}

export function rewriting(document: TextDocument, text: string): ProtocolEdit[] {
  const old = document.getText();
  return text === old ? [] : [editIn(document, { start: 0, end: old.length, text })];
}
