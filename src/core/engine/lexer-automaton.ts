import type { LexerTables, Match } from './tables';

export const DEAD = 0;
const BASIC_PLANE_SIZE = 0x10000;

/** A lexer's tables, unpacked for speed. A state is the offset of its row in `transitions`. */
export class LexerAutomaton {
  private static readonly unpacked = new Map<LexerTables, LexerAutomaton>();

  /**
   * A row for each state: the index of its match, a target for each class, and a dead column.
   * Surrogates map to that column, which keeps characters of two units out of the fast loop.
   */
  readonly transitions: Int32Array;
  /** The column of each UTF-16 unit. */
  readonly columns = new Uint16Array(BASIC_PLANE_SIZE);
  readonly endOfInputColumn: number;
  readonly modeStarts: readonly number[];
  /** Of one shape, so that reading them stays fast. */
  readonly matches: readonly Required<Match>[];

  static of(tables: LexerTables): LexerAutomaton {
    let automaton = this.unpacked.get(tables);
    if (automaton === undefined) this.unpacked.set(tables, (automaton = new this(tables)));
    return automaton;
  }

  private constructor(private readonly tables: LexerTables) {
    const { ranges, classCount, states } = tables;
    const width = classCount + 2;
    this.endOfInputColumn = classCount;
    this.modeStarts = tables.modes.map(({ start }) => start * width);
    this.matches = tables.matches.map(
      ({ type, hidden = false, more = false, modeCommands = [] }) => ({
        type,
        hidden,
        more,
        modeCommands,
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
  }

  modeNamed(name: string): number {
    return this.tables.modes.findIndex((mode) => mode.name === name);
  }

  /** The column of any code point, a lone surrogate too. */
  columnOf(codePoint: number): number {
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
}
