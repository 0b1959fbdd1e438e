import { END_OF_INPUT, type Token } from './contract';
import { DEAD, LexerAutomaton } from './lexer-automaton';
import type { LexerTables, Match } from './tables';

const NO_MATCH = 0;

/** Runs a lexer's DFA over a text. Generation ensures that every character starts some token. */
export class Scanner {
  /** The place of the token last scanned, and whether it is off the parser's channel. */
  start: number;
  end: number;
  hidden = false;

  private readonly automaton: LexerAutomaton;
  private modeStart: number;
  private readonly outerModes: number[] = [];

  constructor(
    tables: LexerTables,
    private readonly text: string,
    offset: number,
    mode?: string,
  ) {
    this.automaton = LexerAutomaton.of(tables);
    this.modeStart = this.automaton.modeStarts[mode ? this.automaton.modeNamed(mode) : 0];
    this.start = this.end = offset;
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
    this.start = this.end;
    for (;;) {
      if (this.end >= this.text.length) {
        this.start = this.end;
        this.hidden = false;
        return END_OF_INPUT;
      }
      const match = this.automaton.matches[this.matchQuickly()];
      if (match.modeCommands.length > 0) this.switchModes(match);
      if (match.more) continue;
      this.hidden = match.hidden;
      return match.type;
    }
  }

  /** Nearly always the DFA stops in an accepting state, so this loop remembers no earlier one. */
  private matchQuickly(): number {
    const { text } = this;
    const { transitions, columns } = this.automaton;
    const length = text.length;
    let state = this.modeStart;
    let offset = this.end;
    while (offset < length) {
      const unit = text.charCodeAt(offset);
      const target = transitions[state + columns[unit]];
      if (target === DEAD) {
        const match = transitions[state];
        if (match === NO_MATCH || (unit & 0xf800) === 0xd800) break;
        this.end = offset;
        return match;
      }
      offset++;
      if (target === state) {
        // A loop that leaves the state alone lets the processor run ahead.
        while (offset < length && transitions[state + columns[text.charCodeAt(offset)]] === state) {
          offset++;
        }
      }
      state = target;
    }
    return this.matchCarefully();
  }

  /** Handles what the quick loop leaves: backing up, surrogates and the end of the input. */
  private matchCarefully(): number {
    const { text, automaton } = this;
    const { transitions } = automaton;
    let state = this.modeStart;
    let offset = this.end;
    let match = NO_MATCH;
    while (state !== DEAD && offset <= text.length) {
      const codePoint = text.codePointAt(offset);
      const column =
        codePoint === undefined ? automaton.endOfInputColumn : automaton.columnOf(codePoint);
      state = transitions[state + column];
      offset += codePoint !== undefined && codePoint > 0xffff ? 2 : 1;
      if (transitions[state] !== NO_MATCH) {
        match = transitions[state];
        this.end = Math.min(offset, text.length);
      }
    }
    return match;
  }

  private switchModes({ modeCommands }: Required<Match>): void {
    const { modeStarts } = this.automaton;
    for (const command of modeCommands) {
      if (command[0] === 'pushMode') this.outerModes.push(this.modeStart);
      this.modeStart =
        command[0] === 'popMode'
          ? (this.outerModes.pop() ?? modeStarts[0])
          : modeStarts[command[1]];
    }
  }
}
