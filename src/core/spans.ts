// Small sums on spans. A blank is a space or a tab.
import type { Span } from './source';

export function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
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
  while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
  return { start, end };
}
