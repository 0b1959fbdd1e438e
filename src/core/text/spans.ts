// Small sums on spans. A blank is a space or a tab.
import type { Span } from './source';

export function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

export function isLineBreak(character: string | undefined): boolean {
  return character === '\n' || character === '\r';
}

export function startOfBlanksBefore(text: string, offset: number): number {
  while (offset > 0 && isBlank(text[offset - 1])) offset--;
  return offset;
}

/** The end of the text, if there is no next line. Unlike a `Source`, this builds no index. */
export function startOfNextLine(text: string, offset: number): number {
  while (offset < text.length && !isLineBreak(text[offset])) offset++;
  return Math.min(offset + (text.startsWith('\r\n', offset) ? 2 : 1), text.length);
}

/** For an offset with only blanks before it on its line. */
export function endOfLineAbove(text: string, offset: number): number {
  const start = startOfBlanksBefore(text, offset);
  return start - (text.endsWith('\r\n', start) ? 2 : 1);
}

export function emptyAt(offset: number): Span {
  return { start: offset, end: offset };
}

/** From the start of one span to the end of another. An empty rule's `last` precedes its `first`. */
export function across(first: Span, last: Span): Span {
  return { start: first.start, end: Math.max(last.end, first.start) };
}

/** A span less so many characters at its start and at its end, such as quotes. */
export function inside({ start, end }: Span, before = 1, after = before): Span {
  return { start: Math.min(start + before, end), end: Math.max(end - after, start) };
}

/** A span less the blanks at its ends. */
export function trimmed(text: string, { start, end }: Span): Span {
  while (end > start && isBlank(text[end - 1])) end--;
  while (start < end && isBlank(text[start])) start++;
  return { start, end };
}

/** A span less the line break that it may end in. */
export function withoutBreak(text: string, { start, end }: Span): Span {
  while (end > start && isLineBreak(text[end - 1])) end--;
  return { start, end };
}
