// The form in which generated modules hold a lexer's states: a line of text for each, which is read
// only when a text first reaches that state. tools/tables/pack.ts writes it.
import type { DfaState, LexerTables } from './tables';

/** A number is any high digits and then a low one. Both kinds are printable ASCII. */
export const LOW_DIGITS = { first: 0x28, count: 52 };
export const HIGH_DIGITS = { first: 0x61, count: 30 };

export function unpackLexer(tables: Omit<LexerTables, 'states'>): LexerTables {
  let states: LexerTables['states'] | undefined;
  const unpacked: LexerTables = {
    ...tables,
    get states() {
      return (states ??= (tables.packedStates ?? []).map((_, state) =>
        listedState(stateAt(unpacked, state)),
      ));
    },
  };
  return unpacked;
}

export function stateAt(tables: LexerTables, state: number): DfaState {
  const targets = new Array<number>(tables.classCount).fill(0);
  return { match: readState(tables, state, (...run) => targets.fill(...run)), targets };
}

/**
 * Gives a state's match, and hands its targets to `fill` by runs of classes. A later run overrides
 * an earlier one, and a class in none is dead.
 */
export function readState(
  tables: LexerTables,
  state: number,
  fill: (target: number, firstClass: number, endClass: number) => void,
): number {
  if (tables.packedStates === undefined) {
    const [match, usual, ...pairs] = tables.states[state];
    fill(usual, 0, tables.classCount);
    for (let at = 0; at < pairs.length; at += 2) fill(pairs[at + 1], pairs[at], pairs[at] + 1);
    return match;
  }
  // The match, a state that is much like this one, and then a gap, a length and a target for each run.
  const numbers = numbersIn(tables.packedStates[state]);
  if (numbers[1] !== 0) readState(tables, numbers[1], fill);
  for (let at = 2, end = 0; at < numbers.length; at += 3) {
    const first = end + numbers[at];
    fill(numbers[at + 2], first, (end = first + numbers[at + 1]));
  }
  return numbers[0];
}

/** A state as `LexerTables.states` lists it. */
export function listedState({ match, targets }: DfaState): number[] {
  const count = (target: number): number => targets.filter((other) => other === target).length;
  const usual = [...new Set(targets)].reduce((best, target) =>
    count(target) > count(best) ? target : best,
  );
  return [
    match,
    usual,
    ...targets.flatMap((target, index) => (target === usual ? [] : [index, target])),
  ];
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
