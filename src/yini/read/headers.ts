import type { Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Source } from '../../core/text/source';
import { replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { T } from '../syntax';

const MOST_MARKERS = 9;
export const DEEPEST_LEVEL = 255;

export function markerOf(markers: string): string {
  return String.fromCodePoint(markers.codePointAt(0) as number);
}

/** The level that a header's markers give. */
export function levelOf(source: Source, token: Token): number {
  const markers = source.slice(token);
  if (token.type === T.NUMBERED_MARKER) return Number(markers.slice(markerOf(markers).length));
  let level = 0;
  for (const character of markers) if (character !== '_') level++;
  return level;
}

/** The markers of a level, in the numeric shorthand where repeating is not allowed. */
export function spellLevel(marker: string, level: number): string {
  return level > MOST_MARKERS ? `${marker}${level}` : marker.repeat(level);
}

/** What is wrong with a header's markers, whatever the headers around it. */
export function faultWithMarkers(source: Source, token: Token, level: number): Fault | undefined {
  if (level === 1) return undefined;
  if (level > DEEPEST_LEVEL) return { code: CODES['section-too-deep'], span: token };
  if (token.type === T.NUMBERED_MARKER) return undefined;

  const markers = source.slice(token);
  const marker = markerOf(markers);
  let isMixed = false;
  for (const character of markers) isMixed ||= character !== marker && character !== '_';
  if (!isMixed && level <= MOST_MARKERS) return undefined;

  const needsSpace = level > MOST_MARKERS && source.text[token.end]?.trim();
  return {
    code: CODES[isMixed ? 'mixed-markers' : 'too-many-markers'],
    span: token,
    details: { count: level },
    fix: replace(token, spellLevel(marker, level) + (needsSpace ? ' ' : '')),
  };
}
