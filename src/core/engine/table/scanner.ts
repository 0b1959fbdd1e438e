import { END_OF_INPUT, type Token } from '../contract';
import type { LexerTables, Match } from '../tables';
import {
  DEAD,
  IS_OPEN,
  LexerAutomaton,
  LONG_TOKEN,
  MATCH,
  NEXT_MODE,
  QUICK_TYPE,
  SURROGATE,
} from './lexer-automaton';

const NO_MATCH = 0;
const NO_CODE_POINT = -1;

/** Runs a lexer's DFA over a text. Generation ensures that every character starts some token. */
export class Scanner {
  /** The place of the token last scanned, and whether it is off the parser's channel. */
  start: number;
  end: number;
  hidden = false;
  /** The mode in which the next token is scanned. */
  mode: number;

  readonly automaton: LexerAutomaton;
  private outerModes: number[] | undefined = undefined;

  constructor(
    private readonly tables: LexerTables,
    private readonly text: string,
    offset: number,
    mode?: string,
  ) {
    this.automaton = LexerAutomaton.of(tables);
    this.start = this.end = offset;
    this.mode = mode ? tables.modes.findIndex(({ name }) => name === mode) : 0;
  }

  /** The next token, hidden or not. */
  next(): Token {
    return { type: this.scan(), start: this.start, end: this.end };
  }

  nextVisible(): Token {
    let type = this.scan();
    while (this.hidden) type = this.scan();
    return { type, start: this.start, end: this.end };
  }

  /**
   * Moves over one token and gives its type, allocating nothing. Most tokens are short and stop in
   * an accepting state or just past one, so this loop remembers no earlier one.
   */
  scan(): number {
    const { text, end: start } = this;
    const { transitions, columns, modeStarts } = this.automaton;
    const limit = Math.min(start + LONG_TOKEN, text.length);
    let state = modeStarts[this.mode];
    let before = DEAD;
    let offset = start;
    for (; offset < limit; offset++) {
      const column = columns[text.charCodeAt(offset)];
      const target = transitions[state + column];
      if (target === DEAD) {
        if (column <= SURROGATE) break;
        if (transitions[state + QUICK_TYPE] === 0) {
          const isOneTooFar =
            transitions[state + IS_OPEN] !== 0 && transitions[state + MATCH] === NO_MATCH;
          if (!isOneTooFar || transitions[before + QUICK_TYPE] === 0) break;
          state = before;
          offset--;
        }
        const type = transitions[state + QUICK_TYPE];
        if (transitions[state + NEXT_MODE] !== 0) this.mode = transitions[state + NEXT_MODE] - 1;
        this.start = start;
        this.end = offset;
        this.hidden = type < 0;
        return Math.abs(type);
      }
      before = column === SURROGATE ? DEAD : state;
      state = target;
    }
    return this.finish(start, state, offset);
  }

  /**
   * Completes a token that the quick loop has left in some state: one that is long, backs up, has
   * rare characters or commands, or ends the input.
   */
  private finish(start: number, state: number, offset: number): number {
    this.start = start;
    let match = this.matchOn(state, offset) ?? this.matchAnew();
    for (;;) {
      if (match.modeCommands !== undefined) this.obey(match.modeCommands);
      if (!match.more) break;
      this.start = this.end;
      match = this.matchAnew();
    }
    this.hidden = match.hidden === true;
    if (match.type !== END_OF_INPUT) this.start = start;
    return match.type;
  }

  /** Only at the end of the input is there no match. The first of the table stands for that. */
  private matchAnew(): Match {
    const state = this.automaton.modeStarts[this.mode];
    return this.matchOn(state, (this.end = this.start)) ?? this.tables.matches[NO_MATCH];
  }

  /** Runs on from a state, and takes the last match on the way. */
  private matchOn(state: number, offset: number): Match | undefined {
    const { text, automaton } = this;
    const { length } = text;
    let match = NO_MATCH;
    while (state !== DEAD && this.start < length) {
      automaton.open(state);
      if (offset < length && offset - this.start >= LONG_TOKEN)
        offset = automaton.crossLongRun(state, text, offset);
      if (automaton.transitions[state + MATCH] !== NO_MATCH) {
        match = automaton.transitions[state + MATCH];
        this.end = Math.min(offset, length);
      }
      if (offset > length) break;
      const codePoint = offset < length ? (text.codePointAt(offset) as number) : NO_CODE_POINT;
      state = automaton.targetOf(state, codePoint);
      offset += codePoint > 0xffff ? 2 : 1;
    }
    return match === NO_MATCH ? undefined : this.tables.matches[match];
  }

  private obey(commands: NonNullable<Match['modeCommands']>): void {
    for (const command of commands) {
      if (command[0] === 'pushMode') (this.outerModes ??= []).push(this.mode);
      this.mode = command[0] === 'popMode' ? (this.outerModes?.pop() ?? 0) : command[1];
    }
  }
}
