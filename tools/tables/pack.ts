// Writes a lexer's states as src/core/engine/packed-tables.ts reads them.
import { HIGH_DIGITS, LOW_DIGITS, stateAt } from '../../src/core/engine/packed-tables';
import type { DfaState, LexerTables } from '../../src/core/engine/tables';

/** A state is written as its difference from another. Reading it reads this many lines at most. */
const LONGEST_CHAIN = 4;

/** The states are numbered depth first. Most targets are then near, and the steps to them alike. */
export function packLexer(tables: LexerTables): LexerTables {
  const numbers = new Map([[0, 0]]);
  const states = [stateAt(tables, 0)];
  const numberOf = (state: number): number => {
    if (!numbers.has(state)) {
      const { match, targets } = stateAt(tables, state);
      const number = numbers.size;
      numbers.set(state, number);
      states[number] = { match, targets: targets.map(numberOf) };
    }
    return numbers.get(state) as number;
  };
  return {
    ...tables,
    modes: tables.modes.map(({ name, start }) => ({ name, start: numberOf(start) })),
    longRuns: tables.longRuns.map(({ state, pattern }) => ({ state: numberOf(state), pattern })),
    states: packStates(states),
  };
}

function packStates(states: readonly DfaState[]): string[] {
  const written: { targets: readonly number[]; chain: number }[] = [];
  return states.map(({ match, targets }, state) => {
    let best = { line: spelt([match, 0, ...runsBetween([], targets, state)]), chain: 1 };
    written.forEach((base, index) => {
      if (base.chain === LONGEST_CHAIN) return;
      const numbers = [match, index, ...runsBetween(base.targets, targets, state)];
      // Each number takes a character at least, which rules most bases out unspelt.
      if (numbers.length >= best.line.length) return;
      const line = spelt(numbers);
      if (line.length < best.line.length) best = { line, chain: base.chain + 1 };
    });
    written.push({ targets, chain: best.chain });
    return best.line;
  });
}

/** A gap, a length and the step to its target, for each run of classes that must be set anew. */
function runsBetween(base: readonly number[], targets: readonly number[], state: number): number[] {
  const runs: number[] = [];
  let last = state;
  for (let first = 0, end = 0; first < targets.length; first = Math.max(first + 1, end)) {
    const target = targets[first];
    if (target === (base[first] ?? 0)) continue;
    const gap = first - end;
    for (end = first; targets[end] === target;) end++;
    const step = target < last ? 2 * (last - target) : 2 * (target - last) + 1;
    runs.push(gap, end - first, target && step);
    last = target || last;
  }
  return runs;
}

function spelt(numbers: readonly number[]): string {
  const high = (rest: number): string =>
    rest === 0 ? '' : high(Math.floor(rest / HIGH_DIGITS.count)) + digit(rest, HIGH_DIGITS);
  return numbers
    .map((number) => high(Math.floor(number / LOW_DIGITS.count)) + digit(number, LOW_DIGITS))
    .join('');
}

function digit(number: number, { first, count }: typeof LOW_DIGITS): string {
  return String.fromCharCode(first + (number % count));
}
