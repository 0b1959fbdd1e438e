// Editing by logical lines. Where a comment is all that parts two statements, one ends inside a line.
import * as whole from '../../core/text/lines';
import type { Source, Span } from '../../core/text/source';
import { insert, remove, type TextEdit } from '../../core/text/text-edit';

export function insertLinesAfter(source: Source, end: number, lines: readonly string[]): TextEdit {
  return insert(end, whole.insertLinesAfter(source, end, lines).text);
}

export function insertLinesBefore(
  source: Source,
  start: number,
  lines: readonly string[],
): TextEdit {
  return insert(start, whole.insertLinesBefore(source, start, lines).text);
}

export function removeLines(source: Source, span: Span): TextEdit {
  const isWhole =
    source.lineAt(span.start).start === span.start && source.lineAt(span.end).end === span.end;
  return isWhole ? whole.removeLines(source, span) : remove(span);
}
