import { readState } from '../packed-tables';
import type { LexerTables } from '../tables';

export const DEAD = 0;

// The places in a state's row. A target for each class of characters follows them.
/** Always dead: the column of a character that has not been given its own yet. */
export const UNSORTED = 0;
/** Dead, unless the state loops on every character of two units. */
export const SURROGATE = 1;
/** The index of the state's match, or 0. */
export const MATCH = 2;
/** The match's type, negative if it is hidden. It is 0 if there is more to do than `NEXT_MODE`. */
export const QUICK_TYPE = 3;
/** One more than the mode that the match enters, or 0. */
export const NEXT_MODE = 4;
export const IS_OPEN = 5;
const FIRST_CLASS = 6;

/** From this length on, a token is worth the cost of calling the native matcher. */
export const LONG_TOKEN = 32;

const SPACE = 0x20;
const ASCII_SIZE = 0x80;
const BASIC_PLANE_SIZE = 0x10000;

/**
 * A lexer's tables, laid out for speed. A state is the offset of its row in `transitions`. Rows, and
 * the columns past ASCII, are filled when a text first needs them. Until then they lead nowhere, so
 * a quick loop stops there and leaves them to `open` and `targetOf`.
 */
export class LexerAutomaton {
  private static readonly known = new WeakMap<LexerTables, LexerAutomaton>();

  readonly transitions: Int32Array;
  /** The column of each UTF-16 unit. */
  readonly columns = new Uint16Array(BASIC_PLANE_SIZE);
  readonly modeStarts: readonly number[];

  private readonly width: number;
  private readonly longRuns = new Map<number, RegExp>();

  static of(tables: LexerTables): LexerAutomaton {
    let automaton = this.known.get(tables);
    if (automaton === undefined) this.known.set(tables, (automaton = new this(tables)));
    return automaton;
  }

  private constructor(private readonly tables: LexerTables) {
    this.width = FIRST_CLASS + tables.classCount;
    this.transitions = new Int32Array(tables.states.length * this.width);
    this.modeStarts = tables.modes.map(({ start }) => start * this.width);
    this.sortUnitsBelow(ASCII_SIZE);
  }

  /** Fills the state's row, unless that is done. */
  open(state: number): void {
    if (this.transitions[state + IS_OPEN] === 0) this.fillRow(state);
  }

  /** For an open state and any code point, a lone surrogate too. A negative one ends the input. */
  targetOf(state: number, codePoint: number): number {
    const column = codePoint >= 0 && codePoint < 0xd800 ? this.columns[codePoint] : UNSORTED;
    return this.transitions[state + (column || this.rareColumnOf(codePoint))];
  }

  /** Where an open state goes on any character past ASCII, if that is one state which stays on all. */
  loopPastAscii(state: number): number {
    const { transitions } = this;
    const { ranges } = this.tables;
    const loop = transitions[state + FIRST_CLASS + ranges[ranges.length - 1]];
    this.open(loop);
    for (let index = ranges.length - 2; loop !== DEAD; index -= 2) {
      const column = FIRST_CLASS + ranges[index + 1];
      if (transitions[state + column] !== loop || transitions[loop + column] !== loop) return DEAD;
      if (ranges[index] <= ASCII_SIZE) break;
    }
    return loop;
  }

  /** If an open state stays where it is on all but control characters: the first after those. */
  floorOfLoop(state: number): number {
    if (this.transitions[state + SURROGATE] === DEAD || this.loopPastAscii(state) !== state)
      return 0;
    let floor = ASCII_SIZE;
    while (floor > 1 && this.transitions[state + this.columns[floor - 1]] === state) floor--;
    return floor <= SPACE ? floor : 0;
  }

  /** The end of the text from an offset on that leaves an open state where it is, or some of it. */
  crossLongRun(state: number, text: string, offset: number): number {
    if (this.transitions[state + SURROGATE] === DEAD) return offset;
    let run = this.longRuns.get(state);
    if (run === undefined) {
      run = new RegExp(this.patternOf(state) as string, 'y');
      this.longRuns.set(state, run);
    }
    run.lastIndex = offset;
    return run.test(text) ? run.lastIndex : offset;
  }

  /** The type of the one token that the whole text is, if it is one. */
  typeOfWhole(text: string): number | undefined {
    const { transitions, columns } = this;
    let state = this.modeStarts[0];
    for (let offset = 0; offset < text.length && state !== DEAD; offset++) {
      const target = transitions[state + columns[text.charCodeAt(offset)]];
      if (target !== DEAD) {
        if (target === state && text.length > LONG_TOKEN)
          offset = this.crossLongRun(state, text, offset + 1) - 1;
        state = target;
      } else {
        const codePoint = text.codePointAt(offset) as number;
        if (codePoint >= BASIC_PLANE_SIZE) offset++;
        this.open(state);
        state = this.targetOf(state, codePoint);
      }
    }
    this.open(state);
    const match = transitions[state + MATCH];
    return match === 0 ? undefined : this.tables.matches[match].type;
  }

  private fillRow(state: number): void {
    const { tables, transitions, width } = this;
    const index = state / width;
    const row = transitions.subarray(state, state + width);
    row[MATCH] = readState(tables, index, row.subarray(FIRST_CLASS), width);
    row[IS_OPEN] = 1;

    const { type, hidden, more, modeCommands = [] } = tables.matches[row[MATCH]];
    const nextMode = modeCommands[0]?.[0] === 'mode' ? modeCommands[0][1] + 1 : 0;
    if (!more && modeCommands.length === (nextMode === 0 ? 0 : 1)) {
      row[QUICK_TYPE] = hidden ? -type : type;
      row[NEXT_MODE] = nextMode;
    }
    const { ranges } = tables;
    const loopsOnLast = row[FIRST_CLASS + ranges[ranges.length - 1]] === state;
    if (loopsOnLast && this.patternOf(state) !== undefined) row[SURROGATE] = state;
  }

  private patternOf(state: number): string | undefined {
    return this.tables.longRuns.find((run) => run.state * this.width === state)?.pattern;
  }

  private rareColumnOf(codePoint: number): number {
    const { ranges, classCount } = this.tables;
    if (codePoint < 0) return FIRST_CLASS + classCount - 1;
    if (this.columns[ASCII_SIZE] === UNSORTED) this.sortUnitsBelow(BASIC_PLANE_SIZE);
    let index = ranges.length - 2;
    while (ranges[index] > codePoint) index -= 2;
    return FIRST_CLASS + ranges[index + 1];
  }

  private sortUnitsBelow(limit: number): void {
    const { columns } = this;
    const { ranges } = this.tables;
    for (let index = 0; ranges[index] < limit; index += 2) {
      const end = Math.min(ranges[index + 2] ?? limit, limit);
      columns.fill(FIRST_CLASS + ranges[index + 1], ranges[index], end);
    }
    columns.fill(SURROGATE, 0xd800, Math.min(0xe000, limit));
  }
}
