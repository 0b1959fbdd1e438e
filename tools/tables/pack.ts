// Writes a lexer's states as src/core/engine/packed-tables.ts reads them.
import { HIGH_DIGITS, LOW_DIGITS, stateAt } from '../../src/core/engine/packed-tables';
import type { LexerTables } from '../../src/core/engine/tables';

/** A state is written as its difference from another. Reading it reads this many lines at most. */
const LONGEST_CHAIN = 4;

export function packStates(tables: LexerTables): string[] {
  const written: { targets: readonly number[]; chain: number }[] = [];
  return tables.states.map((_, state) => {
    const { match, targets } = stateAt(tables, state);
    let best = { line: spelt([match, 0, ...runsBetween([], targets)]), chain: 1 };
    written.forEach((base, index) => {
      if (base.chain === LONGEST_CHAIN) return;
      const numbers = [match, index, ...runsBetween(base.targets, targets)];
      // Each number takes a character at least, which rules most bases out unspelt.
      if (numbers.length >= best.line.length) return;
      const line = spelt(numbers);
      if (line.length < best.line.length) best = { line, chain: base.chain + 1 };
    });
    written.push({ targets, chain: best.chain });
    return best.line;
  });
}

/** A gap, a length and a target for each run of classes that must be set anew. */
function runsBetween(base: readonly number[], targets: readonly number[]): number[] {
  const runs: number[] = [];
  for (let first = 0, end = 0; first < targets.length; first = Math.max(first + 1, end)) {
    if (targets[first] === (base[first] ?? 0)) continue;
    const gap = first - end;
    for (end = first; targets[end] === targets[first];) end++;
    runs.push(gap, end - first, targets[first]);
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
