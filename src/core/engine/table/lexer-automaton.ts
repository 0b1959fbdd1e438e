import type { LexerTables, Match } from '../tables';

export const NO_MODE = -1;
export const DEAD = 0;
export const SPACE = 0x20;
const BASIC_PLANE_SIZE = 0x10000;

export interface UnpackedMatch extends Required<Match> {
  /** Whether the rule has no command that the scanner must carry out. */
  readonly isPlain: boolean;
  /** The mode to enter, if that is its only command. */
  readonly soleMode: number;
}

/** A lexer's tables, unpacked for speed. A state is the offset of its row in `transitions`. */
export class LexerAutomaton {
  private static readonly unpacked = new Map<LexerTables, LexerAutomaton>();

  /**
   * A row for each state: the index of its match, a target for each class, and a column for
   * surrogates. That one is dead unless the state loops on every character of two units.
   */
  readonly transitions: Int32Array;
  /** The column of each UTF-16 unit. */
  readonly columns = new Uint16Array(BASIC_PLANE_SIZE);
  /** By mode: the type of the hidden token that is a run of spaces and the like, if there is one. */
  readonly spaceTokens: readonly (number | undefined)[];
  readonly modeStarts: readonly number[];
  /** The first stands for no match, which happens only at the end of the input. */
  readonly matches: readonly UnpackedMatch[];

  readonly longRuns = new Map<number, RegExp>();

  static of(tables: LexerTables): LexerAutomaton {
    let automaton = this.unpacked.get(tables);
    if (automaton === undefined) this.unpacked.set(tables, (automaton = new this(tables)));
    return automaton;
  }

  private constructor(private readonly tables: LexerTables) {
    const { ranges, classCount, states } = tables;
    const width = classCount + 2;
    this.modeStarts = tables.modes.map(({ start }) => start * width);
    this.matches = tables.matches.map(
      ({ type, hidden = false, more = false, modeCommands = [] }) => ({
        type,
        hidden,
        more,
        modeCommands,
        isPlain: !more && modeCommands.length === 0,
        soleMode:
          !more && modeCommands.length === 1 && modeCommands[0][0] === 'mode'
            ? modeCommands[0][1]
            : NO_MODE,
      }),
    );

    for (let index = 0; index < ranges.length; index += 2) {
      this.columns.fill(ranges[index + 1] + 1, ranges[index], ranges[index + 2]);
    }
    this.columns.fill(width - 1, 0xd800, 0xe000);

    const transitions = (this.transitions = new Int32Array(states.length * width));
    for (let state = 0; state < states.length; state++) {
      const packed = states[state];
      const row = state * width;
      transitions[row] = packed[0];
      transitions.fill(packed[1] * width, row + 1, row + 1 + classCount);
      for (let index = 2; index < packed.length; index += 2) {
        transitions[row + 1 + packed[index]] = packed[index + 1] * width;
      }
    }
    for (const { state, pattern } of tables.longRuns) {
      transitions[state * width + width - 1] = state * width;
      this.longRuns.set(state * width, new RegExp(pattern, 'y'));
    }
    this.spaceTokens = this.modeStarts.map((start) => this.spaceTokenFrom(start, width));
  }

  modeNamed(name: string): number {
    return this.tables.modes.findIndex((mode) => mode.name === name);
  }

  /** The type of the one token that the whole text is, if it is one. */
  typeOfWhole(text: string, mode = 0): number | undefined {
    const { transitions } = this;
    let state = this.modeStarts[mode];
    for (let offset = 0; offset < text.length && state !== DEAD; offset++) {
      const codePoint = text.codePointAt(offset) as number;
      if (codePoint >= BASIC_PLANE_SIZE) offset++;
      state = transitions[state + this.columnOf(codePoint)];
    }
    return transitions[state] === 0 ? undefined : this.matches[transitions[state]].type;
  }

  /** The column of any code point, a lone surrogate too. A negative one is the end of the input. */
  columnOf(codePoint: number): number {
    if (codePoint < 0) return this.tables.classCount;
    if (codePoint < 0xd800) return this.columns[codePoint];
    const { ranges } = this.tables;
    let low = 0;
    let high = ranges.length / 2 - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (ranges[middle * 2] <= codePoint) low = middle;
      else high = middle - 1;
    }
    return ranges[low * 2 + 1] + 1;
  }

  private spaceTokenFrom(start: number, width: number): number | undefined {
    const { transitions } = this;
    const state = transitions[start + this.columns[SPACE]];
    const { type, hidden, isPlain } = this.matches[transitions[state]];
    for (let column = 1; column < width; column++) {
      const startsToken = transitions[start + column] === state;
      if (transitions[state + column] !== (startsToken ? state : DEAD)) return undefined;
    }
    return hidden && isPlain ? type : undefined;
  }
}
