// 6.4 The lines of a command string, less their margin. A body is what stands between the quotes.
import type { Span } from '../../core/text/source';

/** The characters that a margin is made of. */
type Spaces = readonly string[];

/** The body must have LF line breaks. */
export function blockText(body: string, spaces: Spaces): string {
  const lines = body.split('\n').slice(1, -1);
  const margin = marginOf(lines, spaces);
  return lines.map((line) => line.slice(Math.min(margin, indentOf(line, spaces)))).join('\n');
}

export interface MarginFault {
  /** The spaces that start the line, within the body. */
  readonly span: Span;
  readonly margin: number;
  /** Whether it is a line of only spaces, above the first line of text, and not one of text. */
  readonly isBlank: boolean;
}

/** The first line that does not keep to the margin. */
export function marginFault(body: string, spaces: Spaces): MarginFault | undefined {
  const found = [...body.matchAll(/(?<=\n|\r(?!\n))[^\r\n]*(?=[\r\n])/g)];
  const margin = marginOf(found.flat(), spaces);
  let isAboveText = true;
  for (const { 0: line, index: start } of found) {
    const indent = indentOf(line, spaces);
    const isBlank = indent === line.length;
    isAboveText &&= isBlank;
    if (isBlank ? isAboveText && indent > margin : indent < margin)
      return { span: { start, end: start + Math.max(indent, 1) }, margin, isBlank };
  }
  return undefined;
}

/** With no line of text, every space is margin. */
export function marginOf(lines: readonly string[], spaces: Spaces): number {
  const first = lines.find((line) => indentOf(line, spaces) < line.length);
  return first === undefined ? Infinity : indentOf(first, spaces);
}

function indentOf(line: string, spaces: Spaces): number {
  let indent = 0;
  while (spaces.includes(line[indent])) indent++;
  return indent;
}
