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
 * An `&` that starts no reference, in a stretch that begins after a tag. saxes reads on from
 * there to the next `;`, so that it would blame another place.
 */
export function bareAmpersandIn(text: string, { start, end }: Span): Span | undefined {
  const sign = new RegExp(`${OPAQUE.source}|<!DOCTYPE|&(?![^\\s&<>"';]+;)`, 'g');
  sign.lastIndex = start;
  for (let found = sign.exec(text); found && found.index < end; found = sign.exec(text)) {
    if (found[0] === '&') return { start: found.index, end: sign.lastIndex };
    if (found[0] === '<!DOCTYPE') break;
  }
  return undefined;
}

/** Ends the read of a text with so many elements and attributes that they would exhaust the heap. */
export function requireRoomFor(text: string): void {
  if (text.length <= MOST_VALUES * '<a/>'.length) return;
  const values = new Tally(MOST_VALUES);
  const markup = new RegExp(`${OPAQUE.source}|<(?![!/])|=\\s*["']`, 'g');
  for (let found = markup.exec(text); found; found = markup.exec(text))
    if (found[0] === '<' || found[0][0] === '=')
      values.add({ start: found.index, end: markup.lastIndex });
}
