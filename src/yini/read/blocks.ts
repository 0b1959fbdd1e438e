// 6.4 The lines of a command string, less their margin. A body is what stands between the quotes.
import type { Span } from '../../core/text/source';

/** The body must have LF line breaks. */
export function blockText(body: string, space: string): string {
  const lines = body.split('\n').slice(1, -1);
  const margin = marginOf(lines, space);
  return lines.map((line) => line.slice(Math.min(margin, indentOf(line, space)))).join('\n');
}

export interface MarginFault {
  /** The spaces that start the line, within the body. */
  readonly span: Span;
  readonly margin: number;
  /** Whether it is a line of only spaces, above the first line of text, and not one of text. */
  readonly isBlank: boolean;
}

/** The first line that does not keep to the margin. */
export function marginFault(body: string, space: string): MarginFault | undefined {
  const found = [...body.matchAll(/(?<=\n|\r(?!\n))[^\r\n]*(?=[\r\n])/g)];
  const margin = marginOf(found.flat(), space);
  let isAboveText = true;
  for (const { 0: line, index: start } of found) {
    const indent = indentOf(line, space);
    const isBlank = indent === line.length;
    isAboveText &&= isBlank;
    if (isBlank ? isAboveText && indent > margin : indent < margin)
      return { span: { start, end: start + Math.max(indent, 1) }, margin, isBlank };
  }
  return undefined;
}

/** With no line of text, every space is margin. */
export function marginOf(lines: readonly string[], space: string): number {
  const first = lines.find((line) => indentOf(line, space) < line.length);
  return first === undefined ? Infinity : indentOf(first, space);
}

function indentOf(line: string, space: string): number {
  let indent = 0;
  while (line[indent] === space) indent++;
  return indent;
}
