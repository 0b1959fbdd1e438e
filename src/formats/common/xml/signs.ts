// What saxes does not tell: where the comments are, which `&` began a fault, and how much a text
// holds before it is read.
import type { Comment } from '../../../core/editing/opened';
import type { Span } from '../../../core/text/source';
import { MOST_VALUES, Tally } from '../../kit/read/capacity';

/** The markup inside which a `<` opens nothing: a comment, CDATA, an instruction, an entity's text. */
const OPAQUE =
  /<!--([^]*?)(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<\?[^]*?(?:\?>|$)|<!ENTITY[^"'<>]*(?:"[^"]*"|'[^']*')/g;

/** The comments of a well-formed text, those inside its DOCTYPE too. */
export function* commentsIn(text: string): Iterable<Comment> {
  for (const { index, 0: written, 1: body } of text.matchAll(OPAQUE))
    if (body !== undefined) yield { start: index, end: index + written.length, body };
}

/**
 * An `&` that starts no reference, in a stretch that begins after some markup. saxes reads on from
 * there to the next `;`, so that it would blame another place.
 */
export function bareAmpersandIn(text: string, { start, end }: Span): Span | undefined {
  const found = /<[!?]|&(?![^\s&<>"';]+;)/.exec(text.slice(start));
  if (found?.[0] !== '&' || start + found.index >= end) return undefined;
  return { start: start + found.index, end: start + found.index + 1 };
}

/** Ends the read of a text with too many elements at once, and not after seconds of work. */
export function requireRoomFor(text: string): void {
  if (text.length <= MOST_VALUES * '<a/>'.length) return;
  const elements = new Tally(MOST_VALUES);
  const markup = new RegExp(`${OPAQUE.source}|<(?![!/])`, 'g');
  for (let found = markup.exec(text); found; found = markup.exec(text))
    if (found[0] === '<') elements.add({ start: found.index, end: markup.lastIndex });
}
