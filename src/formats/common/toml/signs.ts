// What smol-toml does not tell: where the comments are, and how much a text holds before it is read.
import type { Comment } from '../../../core/editing/opened';
import { MOST_COLLECTIONS, MOST_VALUES, Tally } from '../../kit/read/capacity';

/** Where the string ends whose opening quote is at `start`. */
export function endOfString(text: string, start: number): number {
  const quote = text[start];
  const delimiter = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
  let offset = start + delimiter.length;
  while (offset < text.length && !text.startsWith(delimiter, offset))
    offset += quote === '"' && text[offset] === '\\' ? 2 : 1;
  offset += delimiter.length;
  // The content of a multi-line string may end in quotes.
  while (text[offset] === quote) offset++;
  return offset;
}

/** The matches of a global pattern that lie outside strings. It must match both quotes too. */
function* outsideStrings(text: string, { source, flags }: RegExp): Iterable<RegExpExecArray> {
  const pattern = new RegExp(source, flags);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (match[0] === '"' || match[0] === "'") pattern.lastIndex = endOfString(text, match.index);
    else yield match;
  }
}

export function* commentsIn(text: string): Iterable<Comment> {
  for (const { index, 0: written } of outsideStrings(text, /["']|#[^\r\n]*/g))
    yield { start: index, end: index + written.length, body: written.slice('#'.length) };
}

/** A quote, a comment, the fraction of a value, or a sign that comes with a key or a value. */
const COUNTED = /["']|#[^\n]*|\.\d+(?![\w-]*[ \t]*[.=])|[[{=.,]/g;

/** Ends the read of a text that would exhaust the heap. The library keeps a table for every key. */
export function requireRoomFor(text: string): void {
  if (text.length <= MOST_COLLECTIONS) return;
  const [items, tables] = [new Tally(MOST_VALUES), new Tally(MOST_COLLECTIONS)];
  for (const { index: start, 0: sign } of outsideStrings(text, COUNTED)) {
    const span = { start, end: start + 1 };
    if (sign === ',') items.add(span);
    else if (sign.length === 1 && sign !== '#') tables.add(span);
  }
}
