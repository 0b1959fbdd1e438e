// The events of js-yaml, and the comments that lie between them.
import { EVENT_ID, parseEvents, type Event } from 'js-yaml';
import type { Comment } from '../../../core/editing/opened';
import type { Span } from '../../../core/text/source';
import { MOST_VALUES, Tally } from '../../kit/read/capacity';
import { parseWithShallowClosers, type Parsed } from './closers';

/** The library's offset of what is not there. */
export const ABSENT = -1;

/** Throws the library's `YAMLException`, or `LimitExceeded` before the events exhaust the heap. */
export function eventsOf(text: string, maxDepth: number, start: Span): Parsed {
  return parseWithShallowClosers(text, (copy) => countedEvents(copy, maxDepth, start));
}

function countedEvents(text: string, maxDepth: number, start: Span): Event[] {
  if (text.length <= MOST_VALUES) return parseEvents(text, { maxDepth });
  // The library has no limit on nodes, nor a callback, but it consults this number at each node.
  // It does not promise that, so its version is pinned, and a test holds it.
  const nodes = new Tally(MOST_VALUES);
  // After a `?` it may add a pair and its value, for which it does not.
  for (const keySign = /\?\s/g; keySign.test(text);) nodes.add(start, 2);
  const counting = {
    valueOf(): number {
      nodes.add(start);
      return maxDepth;
    },
  };
  return parseEvents(text, { maxDepth: counting as number });
}

/** In a well-formed text, a `#` that follows white space and lies in no scalar opens a comment. */
export function* commentsIn(text: string, maxDepth: number): Iterable<Comment> {
  const opener = /(?<![^ \t\r\n\uFEFF])#/g;
  const rest = /[^\r\n]*/y;
  let found = opener.exec(text);
  if (found === null) return;
  const scalars = parseWithShallowClosers(text, (copy) => parseEvents(copy, { maxDepth }))
    .events.filter((event) => event.type === EVENT_ID.SCALAR)
    .filter(({ valueStart }) => valueStart !== ABSENT);
  for (let next = 0; found; found = opener.exec(text)) {
    const start = found.index;
    while (next < scalars.length && scalars[next].valueEnd <= start) next++;
    if (next < scalars.length && scalars[next].valueStart <= start) continue;
    rest.lastIndex = opener.lastIndex;
    const [body] = rest.exec(text) as RegExpExecArray;
    opener.lastIndex = rest.lastIndex;
    yield { start, end: rest.lastIndex, body };
  }
}

/** Where the next of some signs stands between two nodes, outside comments, tags and anchors. */
export function nextSign(text: string, offset: number, signs: string): number {
  const word = /#[^\r\n]*|!<[^>]*>|[!&][^\s,\]}]*|\S/g;
  word.lastIndex = offset;
  for (let found = word.exec(text); found; found = word.exec(text))
    if (signs.includes(found[0])) return found.index;
  return offset;
}

/** Past the first `---` that starts a document at or after `offset`. */
export function endOfMarker(text: string, offset: number): number {
  const marker = /(?<![^\r\n\uFEFF])---(?!\S)/g;
  marker.lastIndex = offset;
  return marker.test(text) ? marker.lastIndex : offset;
}
