// The lexer's DFA, in which a state accepts a label instead of a type of token.
import { stateAt } from '../../src/core/engine/packed-tables';
import type { LexerTables } from '../../src/core/engine/tables';
import { DEAD } from '../patterns/graph';
import { minimize } from '../tables/minimize';
import { Numbering } from '../tables/recognizer';

export interface State {
  /** Undefined where no token ends. */
  readonly label?: string;
  /** By class of characters. */
  readonly targets: readonly number[];
}

export const FIRST = 1;

/** Stands for the label of what a token started out as: an unclosed string is still a string. */
export const AS_BEGUN = 'as begun';
export const PLAIN = '';

/** Undefined leaves the token out. */
export type Labelling = (type: number) => string | undefined;

export function labelledStates(lexer: LexerTables, labelOf: Labelling, mode?: string): State[] {
  const states = lexer.states.map((_, state): State => {
    const { match, targets } = stateAt(lexer, state);
    return {
      label: match === 0 ? undefined : labelOf(lexer.matches[match].type),
      // The last class is the end of the input, which a line never reaches.
      targets: targets.slice(0, -1),
    };
  });
  const { start } = lexer.modes.find(({ name }) => name === mode) ?? lexer.modes[0];
  // Tokens of one label need not be told apart, which makes their expressions much shorter.
  const kindOf = ({ label }: State, state: number): string =>
    `${Math.min(state, FIRST + 1)} ${label}`;
  return minimize(withMistakesAsBegun(states, start), kindOf).states;
}

/** The labels of a state and of all that it leads to. */
export function labelsFrom(states: readonly State[], start: number): Set<string> {
  const reached = new Set([start]);
  for (const state of reached) for (const target of states[state].targets) reached.add(target);
  return new Set([...reached].flatMap((state) => states[state].label ?? []));
}

/** Each state is paired with the last label that was the only one left on the way to it. */
function withMistakesAsBegun(states: readonly State[], start: number): State[] {
  const ahead = states.map((_, state) => [...labelsFrom(states, state)]);
  const pairs = new Numbering<readonly [number, string]>();
  const numberOf = (state: number, earlier: string): number => {
    if (ahead[state].length === 0) return pairs.numberOf(DEAD, [DEAD, PLAIN]);
    const [sole = earlier, other] = ahead[state].filter((label) => label !== AS_BEGUN);
    const begun = other === undefined ? sole : PLAIN;
    return pairs.numberOf(`${state} ${begun}`, [state, begun]);
  };
  numberOf(DEAD, PLAIN);
  pairs.numberOf('first', [start, PLAIN]);
  const paired: State[] = [];
  // The list grows during the loop.
  for (const [state, begun] of pairs.items) {
    const { label, targets } = states[state];
    paired.push({
      label: label === AS_BEGUN ? begun : label,
      targets: targets.map((target) => numberOf(target, begun)),
    });
  }
  return paired;
}
