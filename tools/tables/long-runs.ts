import type { DfaState, LexerTables } from '../../src/core/engine/tables';
import { EMPTY, spansOf, textOf, type Syntax } from '../patterns/expression';
import { DEAD, expressionOf } from '../patterns/graph';

/** With no flag `u`, so it sees UTF-16 units. After the last turn, the scanner simply asks again. */
const JAVASCRIPT: Syntax = {
  escaped: (unit) => `\\u${unit.toString(16).padStart(4, '0')}`,
  mostTurns: 1000,
};

/**
 * For each state that loops on almost any character, as inside a comment or a string, a pattern for
 * the text that brings the DFA back to that state: in one step, or in two, as an escape does.
 */
export function longRunPatterns(
  states: readonly DfaState[],
  ranges: readonly number[],
): LexerTables['longRuns'] {
  const paired = spansOf(ranges)
    .filter(({ first, last }) => last > 0xffff || (first <= 0xdfff && last >= 0xd800))
    .map(({ id }) => id);

  return states.flatMap(({ match }, start) => {
    // If all characters of two units lead here, a pair of surrogates can be taken one by one.
    const takesPairs = (state: number): boolean =>
      paired.every((id) => states[state].targets[id] === start);
    if (start === DEAD || !takesPairs(start)) return [];
    const isTaken = (from: number, to: number, id: number): boolean =>
      // A match passed on a detour would be missed, unless this state has a later one of its own.
      from === start
        ? match !== 0 || states[to].match === 0
        : to === start && (takesPairs(from) || !paired.includes(id));
    const targetsOf = (state: number): number[] =>
      states[state].targets.slice(0, -1).map((to, id) => (isTaken(state, to, id) ? to : DEAD));
    const run = expressionOf(
      { start, targetsOf, endingOf: (state) => (state === start ? EMPTY : undefined) },
      ranges,
      JAVASCRIPT,
    );
    return { state: start, pattern: textOf(run) };
  });
}
