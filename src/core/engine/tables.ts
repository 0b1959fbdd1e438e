/** What `make generate` compiles from a grammar's ATNs. Nothing here knows any format. */
export interface Tables {
  /** Token names by type. Type 0 is the end of the input. */
  readonly tokens: readonly string[];
  readonly lexer: LexerTables;
  readonly parser: ParserTables;
}

/** A DFA over classes of characters that the grammar never tells apart. */
export interface LexerTables {
  /** Pairs of a first code point and its class, ascending. A range ends where the next starts. */
  readonly ranges: readonly number[];
  /** The last class stands for the end of the input. */
  readonly classCount: number;
  /** The start state of each mode, the default mode first. */
  readonly modes: readonly { readonly name: string; readonly start: number }[];
  /**
   * For each state: the index of its match (0 if it accepts nothing), the target of most classes,
   * then pairs of a class and its target. State 0 is dead. A generated module has a packed line
   * for each instead. `stateAt` reads both.
   */
  readonly states: readonly (readonly number[] | string)[];
  readonly matches: readonly Match[];
  /**
   * The states that loop on almost any character, each with a regular expression derived from the
   * DFA for text that leads back to it. A native matcher crosses a long token faster than a table.
   */
  readonly longRuns: readonly { readonly state: number; readonly pattern: string }[];
}

/** A row of `LexerTables.states`, decoded. */
export interface DfaState {
  /** An index into the matches; 0 accepts nothing. */
  readonly match: number;
  /** By character class. State 0 is dead. */
  readonly targets: readonly number[];
}

/** What the lexer does on accepting a rule. */
export interface Match {
  readonly type: number;
  readonly hidden?: boolean;
  /** The text becomes the start of the next token. */
  readonly more?: boolean;
  readonly modeCommands?: readonly ModeCommand[];
}

export type ModeCommand = readonly ['mode' | 'pushMode', number] | readonly ['popMode'];

/** An LL(1) push-down table. */
export interface ParserTables {
  readonly rules: readonly { readonly name: string; readonly start: number }[];
  readonly states: readonly ParserState[];
}

export interface ParserState {
  readonly moves: readonly (Move & { readonly on: readonly number[] })[];
  /** For any other token, where the rest of the rule may be empty. */
  readonly otherwise?: Move | 'return';
}

/** Takes the token, or with `call` runs that rule; then goes on in the state `to`. */
export interface Move {
  readonly call?: number;
  readonly to: number;
}
