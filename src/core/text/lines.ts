// Editing by whole lines, which every line-based format needs.
import type { Source, Span } from './source';
import { insert, remove, type TextEdit } from './text-edit';

/** The first line break of a text, which new lines copy. */
export function lineBreakOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** The first line break of another kind than the text's first one. */
export function otherLineBreakIn(text: string): Span | undefined {
  const others = { '\n': /\r\n?/, '\r': /\r?\n/, '\r\n': /\r(?!\n)|(?<!\r)\n/ };
  const found = others[lineBreakOf(text) as keyof typeof others].exec(text);
  return found ? { start: found.index, end: found.index + found[0].length } : undefined;
}

/** Lines as a text, each ended by LF. */
export function textOfLines(lines: readonly string[]): string {
  return lines.length === 0 ? '' : `${lines.join('\n')}\n`;
}

/** Groups of lines as one run, with a spacer line between each two. */
export function spaced(groups: readonly (readonly string[])[], spacer = ''): string[] {
  return groups.flatMap((lines, index) => (index === 0 ? lines : [spacer, ...lines]));
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n?|\n/);
}

/** The blanks that start the line of an offset. */
export function indentAt(source: Source, offset: number): string {
  const blanks = /[ \t]*/y;
  blanks.lastIndex = source.lineAt(offset).start;
  return (blanks.exec(source.text) as RegExpExecArray)[0];
}

/** Whether an offset is where the indentation of its line ends. */
export function startsLine(source: Source, offset: number): boolean {
  return source.lineAt(offset).start + indentAt(source, offset).length === offset;
}

export function isBlankLine(source: Source, number: number): boolean {
  const line = source.line(number);
  return indentAt(source, line.start).length === line.end - line.start;
}

/** Adds lines after the line of an offset. A text without a final line break stays without. */
export function insertLinesAfter(
  source: Source,
  offset: number,
  lines: readonly string[],
): TextEdit {
  const lineBreak = lineBreakOf(source.text);
  return insert(source.lineAt(offset).end, lineBreak + lines.join(lineBreak));
}

export function insertLinesBefore(
  source: Source,
  offset: number,
  lines: readonly string[],
): TextEdit {
  const lineBreak = lineBreakOf(source.text);
  return insert(source.lineAt(offset).start, lines.join(lineBreak) + lineBreak);
}

export function appendLines(source: Source, lines: readonly string[]): TextEdit {
  const { length } = source.text;
  const endsInBreak = source.lineAt(length).start === length;
  return (endsInBreak ? insertLinesBefore : insertLinesAfter)(source, length, lines);
}

/** Adds lines at the end, set off by an empty line from whatever stands above. */
export function appendParagraph(source: Source, lines: readonly string[]): TextEdit {
  const lastLine = source.lineNumberAt(Math.max(source.text.length - 1, source.start));
  return appendLines(source, isBlankLine(source, lastLine) ? lines : ['', ...lines]);
}

/** Removes the lines that a span touches, and an empty line that would then stand beside another. */
export function removeLines(source: Source, span: Span): TextEdit {
  const { lineCount } = source;
  let first = source.lineNumberAt(span.start);
  let last = source.lineNumberAt(span.end);
  const followsBlank = first > 1 && isBlankLine(source, first - 1);
  const isAtEnd = last === lineCount || source.line(last + 1).start === source.text.length;
  if (followsBlank && isAtEnd) first--;
  else if (!isAtEnd && (followsBlank || first === 1) && isBlankLine(source, last + 1)) last++;
  return removeLinesOnly(source, { start: source.line(first).start, end: source.line(last).end });
}

export function removeLinesOnly(source: Source, span: Span): TextEdit {
  const first = source.lineNumberAt(span.start);
  const last = source.lineNumberAt(span.end);
  if (last < source.lineCount)
    return remove({ start: source.line(first).start, end: source.line(last + 1).start });
  return remove({
    start: first > 1 ? source.line(first - 1).end : source.start,
    end: source.text.length,
  });
}
