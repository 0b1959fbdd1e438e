import { END_OF_INPUT, type Token } from '../contract';
import { DEAD, LexerAutomaton, NO_MODE, SPACE, type UnpackedMatch } from './lexer-automaton';
import type { LexerTables } from '../tables';

const NO_MATCH = 0;
const NO_UNIT = -1;

/** From this length on, a token is worth the cost of calling the native matcher. */
const LONG_TOKEN = 32;

/** Runs a lexer's DFA over a text. Generation ensures that every character starts some token. */
export class Scanner {
  /** The place of the token last scanned, and whether it is off the parser's channel. */
  start: number;
  end: number;
  hidden = false;
  /** The mode in which the next token is scanned. */
  mode = 0;

  private readonly automaton: LexerAutomaton;
  private modeStart = 0;
  private readonly outerModes: number[] = [];
  /** By mode, and for the mode at hand: the space, where it can be stepped over unseen. */
  private skippedUnits: readonly number[] = [];
  private skippedUnit = NO_UNIT;

  constructor(
    tables: LexerTables,
    private readonly text: string,
    offset: number,
    mode?: string,
  ) {
    this.automaton = LexerAutomaton.of(tables);
    this.start = this.end = offset;
    this.enterMode(mode ? this.automaton.modeNamed(mode) : 0);
  }

  /** Lets `scan` pass over spaces without a token, unless that token is one of these. */
  skipSpacesExcept(wantedTypes: readonly number[]): void {
    this.skippedUnits = this.automaton.spaceTokens.map((type) =>
      type === undefined || wantedTypes.includes(type) ? NO_UNIT : SPACE,
    );
    this.enterMode(this.mode);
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

  /** Moves over one token and gives its type, allocating nothing. */
  scan(): number {
    const match = this.match(this.skippedUnit);
    this.hidden = match.hidden;
    if (match.isPlain) return match.type;
    if (match.soleMode === NO_MODE) return this.obey(match);
    this.enterMode(match.soleMode);
    return match.type;
  }

  /**
   * Most tokens are short and stop in an accepting state, so this loop remembers no earlier one.
   * It calls nothing, which lets the compiler keep the tables in registers.
   */
  private match(skippedUnit: number): UnpackedMatch {
    const { text } = this;
    const { transitions, columns, matches } = this.automaton;
    const length = text.length;
    let offset = this.end;
    if (offset < length && text.charCodeAt(offset) === skippedUnit) {
      do offset++;
      while (offset < length && text.charCodeAt(offset) === skippedUnit);
    }
    this.start = offset;

    const limit = Math.min(offset + LONG_TOKEN, length);
    let state = this.modeStart;
    for (; offset < limit; offset++) {
      const unit = text.charCodeAt(offset);
      const target = transitions[state + columns[unit]];
      if (target === DEAD) {
        const match = transitions[state];
        if (match === NO_MATCH || isSurrogate(unit)) break;
        this.end = offset;
        return matches[match];
      }
      state = target;
    }
    return matches[this.matchOn(state, offset) || this.matchOn(this.modeStart, this.start)];
  }

  /**
   * Runs on from a state, and takes the last match on the way. It handles what the quick loop
   * leaves: long tokens, backing up, surrogates and the end of the input.
   */
  private matchOn(state: number, offset: number): number {
    const { text, automaton } = this;
    const { transitions } = automaton;
    let match = NO_MATCH;
    if (this.start === text.length) this.end = this.start;
    while (state !== DEAD && this.start < text.length) {
      if (transitions[state] !== NO_MATCH) {
        match = transitions[state];
        this.end = Math.min(offset, text.length);
      }
      if (offset > text.length) break;
      const codePoint = offset < text.length ? (text.codePointAt(offset) as number) : NO_UNIT;
      const target = transitions[state + automaton.columnOf(codePoint)];
      offset += codePoint > 0xffff ? 2 : 1;
      if (target === state) offset = this.crossLongRun(state, offset);
      state = target;
    }
    return match;
  }

  private crossLongRun(state: number, offset: number): number {
    const run = this.automaton.longRuns.get(state);
    if (run === undefined) return offset;
    run.lastIndex = offset;
    return run.test(this.text) ? run.lastIndex : offset;
  }

  /** Carries out a rule's commands, and under `more` matches on until a token is complete. */
  private obey(first: UnpackedMatch): number {
    const { start } = this;
    let match = first;
    for (;;) {
      for (const command of match.modeCommands) {
        if (command[0] === 'pushMode') this.outerModes.push(this.mode);
        this.enterMode(command[0] === 'popMode' ? (this.outerModes.pop() ?? 0) : command[1]);
      }
      if (!match.more) break;
      match = this.match(NO_UNIT);
    }
    this.hidden = match.hidden;
    if (match.type !== END_OF_INPUT) this.start = start;
    return match.type;
  }

  private enterMode(mode: number): void {
    this.mode = mode;
    this.modeStart = this.automaton.modeStarts[mode];
    this.skippedUnit = this.skippedUnits[mode] ?? NO_UNIT;
  }
}

function isSurrogate(unit: number): boolean {
  return (unit & 0xf800) === 0xd800;
}
