// The form in which generated modules hold a lexer's states: a line of text for each, which is read
// only when a text first reaches that state. tools/tables/pack.ts writes it.
import type { CompiledGrammar } from './contract';
import type { DfaState, LexerTables } from './tables';

/** A number is any high digits and then a low one. Both kinds are printable ASCII. */
export const LOW_DIGITS = { first: 0x28, count: 52 };
export const HIGH_DIGITS = { first: 0x61, count: 30 };

export function withLongRuns(
  { tables, startRule }: CompiledGrammar,
  longRuns: LexerTables['longRuns'],
): CompiledGrammar {
  return { startRule, tables: { ...tables, lexer: { ...tables.lexer, longRuns } } };
}

export function stateAt(tables: LexerTables, state: number): DfaState {
  const targets = new Array<number>(tables.classCount).fill(0);
  return { match: readState(tables, state, targets), targets };
}

/** Gives a state's match, and sets the targets that are not dead, by class and times a `unit`. */
export function readState(
  tables: LexerTables,
  state: number,
  targets: number[] | Int32Array,
  unit = 1,
): number {
  const row = tables.states[state];
  if (typeof row !== 'string') {
    const [match, usual, ...pairs] = row;
    targets.fill(usual * unit);
    for (let at = 0; at < pairs.length; at += 2) targets[pairs[at]] = pairs[at + 1] * unit;
    return match;
  }
  // The match, a state that is much like this one, and then a gap, a length and a step for each run.
  const numbers = numbersIn(row);
  if (numbers[1] !== 0) readState(tables, numbers[1], targets, unit);
  for (let at = 2, end = 0, target = state; at < numbers.length; at += 3) {
    const first = end + numbers[at];
    // A step leads from the last target to the next: up if it is odd, and down if even. 0 is dead.
    const step = numbers[at + 2];
    target += step % 2 === 1 ? step >> 1 : -(step >> 1);
    targets.fill(step && target * unit, first, (end = first + numbers[at + 1]));
  }
  return numbers[0];
}

function numbersIn(line: string): number[] {
  const numbers: number[] = [];
  for (let offset = 0, high = 0; offset < line.length; offset++) {
    const digit = line.charCodeAt(offset);
    if (digit >= HIGH_DIGITS.first) {
      high = high * HIGH_DIGITS.count + digit - HIGH_DIGITS.first;
    } else {
      numbers.push(high * LOW_DIGITS.count + digit - LOW_DIGITS.first);
      high = 0;
    }
  }
  return numbers;
}
