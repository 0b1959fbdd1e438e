import type { LexerTables } from '../../src/core/engine/tables';
import type { DfaState } from './recognizer';

/** Bounds the matcher's backtracking stack. The scanner simply asks again. */
const MOST_DETOURS = 1000;

const SURROGATES = { first: 0xd800, last: 0xdfff };
const LAST_UNIT = 0xffff;

/**
 * For each state that loops on almost any character, as inside a comment or a string, a pattern for
 * the text that brings the DFA back to that state: in one step, or in two, as an escape does.
 */
export function longRunPatterns(
  states: readonly DfaState[],
  ranges: readonly number[],
): LexerTables['longRuns'] {
  const spans = spansOf(ranges);
  const unitsFrom = (from: number, to: number): string =>
    characterClass(spans, ({ id }) => states[from].targets[id] === to);

  return states.flatMap(({ targets }, state) => {
    // If all characters of two units loop, a pair of surrogates can be taken one by one.
    const takesPairs = spans.every((span) => !hasPairs(span) || targets[span.id] === state);
    if (state === 0 || !takesPairs) return [];
    const loop = `${unitsFrom(state, state)}*`;
    // A match passed on a detour would be missed, unless this state has a later one of its own.
    const detours = [...new Set(spans.map(({ id }) => targets[id]))]
      .filter(
        (other) => other !== state && spans.some(({ id }) => states[other].targets[id] === state),
      )
      .filter((other) => states[other].match === 0 || states[state].match !== 0)
      .map((other) => unitsFrom(state, other) + unitsFrom(other, state));
    const pattern =
      detours.length === 0 ? loop : `${loop}(?:(?:${detours.join('|')})${loop}){0,${MOST_DETOURS}}`;
    return [{ state, pattern }];
  });
}

interface ClassSpan {
  readonly id: number;
  readonly first: number;
  readonly last: number;
}

function spansOf(ranges: readonly number[]): ClassSpan[] {
  return Array.from({ length: ranges.length / 2 }, (_, index) => ({
    first: ranges[index * 2],
    id: ranges[index * 2 + 1],
    last: (ranges[index * 2 + 2] ?? Infinity) - 1,
  }));
}

function hasPairs({ first, last }: ClassSpan): boolean {
  return last > LAST_UNIT || (first <= SURROGATES.last && last >= SURROGATES.first);
}

/** The shorter of the class and the negation of its opposite. */
function characterClass(spans: readonly ClassSpan[], holds: (span: ClassSpan) => boolean): string {
  const inside = unitsOf(spans.filter(holds));
  const outside = `^${unitsOf(spans.filter((span) => !holds(span)))}`;
  return `[${outside.length < inside.length ? outside : inside}]`;
}

function unitsOf(spans: readonly ClassSpan[]): string {
  const merged: [number, number][] = [];
  for (const { first, last } of spans.filter((span) => span.first <= LAST_UNIT)) {
    const previous = merged.at(-1);
    if (previous?.[1] === first - 1) previous[1] = last;
    else merged.push([first, last]);
  }
  return merged
    .map(([first, last]) => escaped(first) + (last > first ? `-${escaped(last)}` : ''))
    .join('');
}

function escaped(unit: number): string {
  const digits = Math.min(unit, LAST_UNIT).toString(16);
  return digits.length <= 2 ? `\\x${digits.padStart(2, '0')}` : `\\u${digits.padStart(4, '0')}`;
}
