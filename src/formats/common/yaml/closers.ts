// A closing bracket that stands under its key. YAML wants it further in, and so does js-yaml, but
// most readers take it. The library gets a copy with such lines indented by one space, and its
// offsets are moved back, so that every value is still cut from the text as it was written.
import { EVENT_ID, YAMLException, type Event } from 'js-yaml';
import { countUpTo } from '../../../core/text/source';

type Parse = (text: string) => Event[];

export interface Parsed {
  readonly events: Event[];
  /** The offset of the first closing bracket that is not indented enough. */
  readonly shallowCloser?: number;
}

const LEADING_CLOSER = /(?<=[\r\n]) *[\]}]/g;
/** The line below such a header sets the margin of a text, and so must not move. */
const TEXT_HEADER = /(^|\s)[|>][-+]?([ \t]+#|$)/;
const OFFSETS = [
  'start',
  'valueStart',
  'valueEnd',
  'anchorStart',
  'anchorEnd',
  'tagStart',
  'tagEnd',
] as const;

/** Throws the library's `YAMLException`, with a position in the given text. */
export function parseWithShallowClosers(text: string, parse: Parse): Parsed {
  try {
    return { events: parse(text) };
  } catch (error) {
    const position = error instanceof YAMLException ? error.mark?.position : undefined;
    const closers = leadingClosersIn(text);
    if (position === undefined || !closers.includes(position)) throw error;
    const events = parseIndented(text, closers, parse);
    // A bracket inside a scalar is text. Its indentation must not make that scalar valid, or longer.
    const real = outsideScalars(closers, events);
    return {
      events: real.length < closers.length ? parseIndented(text, real, parse) : events,
      shallowCloser: position,
    };
  }
}

function leadingClosersIn(text: string): number[] {
  return [...text.matchAll(LEADING_CLOSER)]
    .filter(({ index }) => !TEXT_HEADER.test(contentLineBefore(text, index)))
    .map(({ index, 0: found }) => index + found.length - 1);
}

function contentLineBefore(text: string, offset: number): string {
  let end = offset;
  while (end > 0 && text[end - 1].trim() === '') end--;
  let start = end;
  while (start > 0 && !'\r\n'.includes(text[start - 1])) start--;
  return text.slice(start, end);
}

function parseIndented(text: string, closers: readonly number[], parse: Parse): Event[] {
  const pieces = [0, ...closers].map((start, index) => text.slice(start, closers[index]));
  const addedSpaces = closers.map((closer, index) => closer + index);
  const original = (offset: number): number => offset - countUpTo(addedSpaces, offset - 1);
  try {
    const events = parse(pieces.join(' '));
    for (const event of events as Partial<Record<(typeof OFFSETS)[number], number>>[]) {
      for (const name of OFFSETS)
        if (event[name] !== undefined) event[name] = original(event[name]);
    }
    return events;
  } catch (error) {
    if (error instanceof YAMLException && error.mark)
      error.mark.position = original(error.mark.position);
    throw error;
  }
}

function outsideScalars(offsets: readonly number[], events: readonly Event[]): number[] {
  const scalars = events.filter((event) => event.type === EVENT_ID.SCALAR);
  let next = 0;
  return offsets.filter((offset) => {
    while (next < scalars.length && scalars[next].valueEnd <= offset) next++;
    return next === scalars.length || scalars[next].valueStart > offset;
  });
}
