// 5.2, 5.3 The level that a header's markers give.
import type { Fault } from '../../core/diagnostics/fault';
import type { Token } from '../../core/engine/contract';
import { DEEPEST_LEVEL, MOST_MARKERS } from '../../core/limits';
import { CODES } from '../codes';
import { T, type Edition } from '../edition';
import { numberValue, splitNumber, type NumberParts } from './numbers';

/** The markers that start a text, as they are written, without the separators between them. */
export function markersIn(run: string, edition: Edition): string[] {
  const markers: string[] = [];
  for (let offset = 0; offset < run.length;) {
    const marker = edition.spellingAt('MARKER', run, offset);
    if (marker !== undefined) markers.push(marker);
    offset += (marker ?? edition.spellingAt('MARKER_SEPARATOR', run, offset))?.length ?? Infinity;
  }
  return markers;
}

export function levelOf(text: string, token: Token, edition: Edition): number {
  if (token.end - token.start === 1) return 1;
  if (token.type === T.MARKERS && isOneMarkerRepeated(text, token, edition))
    return token.end - token.start;
  const run = text.slice(token.start, token.end);
  const markers = markersIn(run, edition);
  if (token.type === T.MARKERS) return markers.length;
  const digits = splitNumber(run.slice(markers[0].length), edition.meanings.numbers);
  return Number(numberValue(digits as NumberParts));
}

/** What is wrong with a header's markers, whatever the headers around it. */
export function faultInMarkers(
  text: string,
  token: Token,
  level: number,
  edition: Edition,
): Fault | undefined {
  if (level === 1) return undefined;
  if (level > DEEPEST_LEVEL) return { code: CODES['section-too-deep'], span: token };
  if (token.type === T.NUMBERED_MARKER) return undefined;
  if (level <= MOST_MARKERS && isOneMarkerRepeated(text, token, edition)) return undefined;

  const [marker, ...others] = markersIn(text.slice(token.start, token.end), edition);
  const isMixed = others.some((other) => other.toLowerCase() !== marker.toLowerCase());
  if (!isMixed && level <= MOST_MARKERS) return undefined;
  const code = CODES[isMixed ? 'mixed-markers' : 'too-many-markers'];
  return { code, span: token, details: { count: level, marker } };
}

/** Nearly every header is like this, and so needs no list of its markers. */
function isOneMarkerRepeated(text: string, { start, end }: Token, { meanings }: Edition): boolean {
  for (let offset = start + 1; offset < end; offset++)
    if (text.charCodeAt(offset) !== text.charCodeAt(start)) return false;
  return meanings.spellings.MARKER.includes(text[start]);
}
