import { ATNState, InterpreterDataReader, type IInterpreterData } from 'antlr4ng';

/** A lexer or parser as ANTLR describes it in its `.interp` file: the ATN and its names. */
export type Recognizer = IInterpreterData;

/** Where a fault lies, as far as that is known. */
export interface Place {
  /** A path within grammar/. */
  readonly file?: string;
  readonly line?: number;
  readonly rule?: string;
}

/** A grammar that the tables cannot express. The message speaks in the grammar's own terms. */
export class GrammarError extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** From the text of an `.interp` file. */
export function recognizerOf(interp: string): Recognizer {
  return InterpreterDataReader.parseInterpreterData(interp);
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
