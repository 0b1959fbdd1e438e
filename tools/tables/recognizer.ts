import { readFileSync } from 'node:fs';
import { ATNState, InterpreterDataReader, type IInterpreterData } from 'antlr4ng';

/** A lexer or parser as ANTLR describes it in its `.interp` file: the ATN and its names. */
export type Recognizer = IInterpreterData;

export interface DfaState {
  /** An index into the matches; 0 accepts nothing. */
  readonly match: number;
  /** By character class. State 0 is dead. */
  readonly targets: readonly number[];
}

/** A grammar that the tables cannot express. The message speaks in the grammar's own terms. */
export class GrammarError extends Error {}

export function readRecognizer(interpFile: string): Recognizer {
  return InterpreterDataReader.parseInterpreterData(readFileSync(interpFile, 'utf8'));
}

export function isRuleStop(state: ATNState): boolean {
  return (state.constructor as typeof ATNState).stateType === ATNState.RULE_STOP;
}

/** Gives each distinct key the next free number, starting at 0. */
export class Numbering<Item> {
  readonly items: Item[] = [];
  private readonly numbers = new Map<string | number, number>();

  numberOf(key: string | number, item: Item): number {
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.items.push(item) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }
}
