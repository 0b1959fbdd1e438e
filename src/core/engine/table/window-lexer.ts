// The hot loop of the table engine. It lexes a window of the text, copied to bytes, by a table that
// is learnt from the automaton one cell at a time. The arrays are constants of this module, shared by
// all lexers, and a loop takes them into locals first: only then does V8 compile their addresses in.
import type { Source } from '../../text/source';
import type { Token } from '../contract';
import type { Tables } from '../tables';
import { DEAD, NEXT_MODE, QUICK_TYPE, type LexerAutomaton } from './lexer-automaton';
import { Scanner } from './scanner';

const WINDOW_SIZE = 4096;

// A row stands for a state of an automaton in a mode. It has a cell for each ASCII character, and these.
const NOT_ASCII = 0x80;
const WINDOW_END = 0x81;
const STATE = 0x82;
const MODE = 0x83;
const TYPE = 0x84;
/** In a comment: the control character from which on all leave the state as it is. Otherwise 0. */
const FLOOR = 0x85;
const ROW_SIZE = 0x86;

// A cell holds the row to go on in, negated if its character starts the next token, or one of these.
const UNKNOWN = 0;
const FOR_SCANNER = -1;

const MOST_ROWS = 1024;

const BYTES = new Uint8Array(WINDOW_SIZE + 4);
const WORDS = new DataView(BYTES.buffer);
const CELLS = new Int32Array(MOST_ROWS * ROW_SIZE);
const rows = new Map<LexerAutomaton, Map<number, number>>();
/** A listener may run another lexer, so each knows by the number of its load whether it must load again. */
const shared = { freeRow: ROW_SIZE, lastLoad: 0 };

/** Some test environments, such as jsdom, have none. */
const encoder = typeof TextEncoder === 'undefined' ? undefined : new TextEncoder();

/** V8 knows at once that a text of one byte for each character has none. */
const WIDE = /[\u0100-\uffff]/;

/** Gives the tokens that a parser wants, and makes nothing of the others. */
export class WindowLexer {
  /** Takes the tokens that back up, have rare characters or commands, or outgrow the window. */
  private readonly scanner: Scanner;
  private readonly text: string;
  /** By type: 1 for the hidden tokens that are wanted. */
  private readonly isNoticed: number[];
  private mayBeAscii = true;
  private load = -1;
  /** The offsets of the window in the text. */
  private base = 0;
  private end = 0;
  /** Within the window: where the token at hand starts, and how far it has been read. */
  private start = 0;
  private at = 0;
  private row = 0;
  private mode = 0;
  /** The last one found since the window was loaded. */
  private startRow = 0;

  constructor({ tokens, lexer }: Tables, { text, start }: Source, noticed: readonly number[]) {
    this.scanner = new Scanner(lexer, text, start);
    this.text = text;
    this.base = start;
    this.isNoticed = new Array<number>(tokens.length).fill(0);
    for (const type of noticed) this.isNoticed[type] = 1;
  }

  /** A hidden token that was asked for comes with its type negated. */
  next(): Token {
    if (this.load !== shared.lastLoad) this.loadAt(this.base + this.start);
    for (;;) {
      const token = this.run() ?? this.getOn();
      if (token !== undefined) return token;
    }
  }

  /** Goes on with a new token. */
  moveTo(offset: number): void {
    const isInWindow = this.load === shared.lastLoad && this.base <= offset && offset <= this.end;
    if (!isInWindow || shared.freeRow === CELLS.length) return this.loadAt(offset);
    this.start = this.at = offset - this.base;
    this.row = CELLS[this.startRow + MODE] === this.mode ? this.startRow : this.findStartRow();
  }

  /** It calls nothing, and `| 0` marks each integer as one, so that all of it stays in registers. */
  private run(): Token | undefined {
    const bytes = BYTES;
    const cells = CELLS;
    let row = this.row | 0;
    let at = this.at | 0;
    let start = this.start | 0;
    for (;;) {
      let cell = cells[(row + bytes[at]) | 0];
      // A loop that does not wait for each cell lets the processor read several characters at once.
      while (cell === row) cell = cells[(row + bytes[(at = (at + 1) | 0)]) | 0];
      if (cell > 0) {
        row = cell;
      } else if (cell >= FOR_SCANNER) {
        this.row = row;
        this.at = at;
        this.start = start;
        return undefined;
      } else {
        const type = cells[(row + TYPE) | 0];
        row = (0 - cell) | 0;
        if (type > 0 || this.isNoticed[(0 - type) | 0] !== 0) {
          const base = this.base | 0;
          this.row = row;
          this.at = (at + 1) | 0;
          this.start = at;
          this.mode = cells[(row + MODE) | 0];
          return { type, start: (base + start) | 0, end: (base + at) | 0 };
        }
        start = at;
      }
      at = (at + 1) | 0;
    }
  }

  /** Where the loop has stopped: learns the cell, moves the window, or else asks the scanner. */
  private getOn(): Token | undefined {
    const { scanner } = this;
    const byte = BYTES[this.at];
    const floor = CELLS[this.row + FLOOR];
    if (floor !== 0 && byte >= floor && byte !== WINDOW_END)
      return void (this.at = firstBelow(floor, this.at));
    this.mode = CELLS[this.row + MODE];
    if (byte !== WINDOW_END && shared.freeRow < CELLS.length) {
      if (CELLS[this.row + byte] === UNKNOWN)
        return void (CELLS[this.row + byte] = this.cellFor(byte));
    } else if (this.start > 0 && this.end < this.text.length) {
      return void this.loadAt(this.base + this.start);
    }
    scanner.end = this.base + this.start;
    scanner.mode = this.mode;
    const type = scanner.scan();
    const { start, end, hidden } = scanner;
    this.mode = scanner.mode;
    this.moveTo(end);
    if (!hidden) return { type, start, end };
    return this.isNoticed[type] === 1 ? { type: -type, start, end } : undefined;
  }

  private loadAt(start: number): void {
    const { text } = this;
    const end = Math.min(start + WINDOW_SIZE, text.length);
    if (this.mayBeAscii) {
      const part = text.slice(start, end);
      const done = WIDE.test(part) ? undefined : encoder?.encodeInto(part, BYTES);
      this.mayBeAscii = done?.read === end - start && done.written === done.read;
    }
    if (!this.mayBeAscii) copyUnits(text, start, end);
    BYTES[end - start] = WINDOW_END;
    if (shared.freeRow === CELLS.length) forgetRows();
    this.load = ++shared.lastLoad;
    this.base = start;
    this.end = end;
    this.start = this.at = 0;
    this.row = this.findStartRow();
  }

  private cellFor(byte: number): number {
    const { automaton } = this.scanner;
    const state = CELLS[this.row + STATE];
    const target =
      byte === NOT_ASCII ? automaton.loopPastAscii(state) : automaton.targetOf(state, byte);
    if (target !== DEAD) return rowOf(automaton, target, this.mode);
    if (byte === NOT_ASCII || CELLS[this.row + TYPE] === 0) return FOR_SCANNER;
    const nextMode = automaton.transitions[state + NEXT_MODE];
    const mode = nextMode === 0 ? this.mode : nextMode - 1;
    automaton.open(automaton.modeStarts[mode]);
    const first = automaton.targetOf(automaton.modeStarts[mode], byte);
    return first === DEAD ? FOR_SCANNER : -rowOf(automaton, first, mode);
  }

  private findStartRow(): number {
    const { automaton } = this.scanner;
    return (this.startRow = rowOf(automaton, automaton.modeStarts[this.mode], this.mode));
  }
}

function copyUnits(text: string, start: number, end: number): void {
  const bytes = BYTES;
  for (let offset = start | 0, at = 0; offset < end; offset++, at = (at + 1) | 0) {
    const unit = text.charCodeAt(offset);
    bytes[at] = unit < NOT_ASCII ? unit : NOT_ASCII;
  }
}

/** The next byte below the floor, or the window's end. It tests four bytes at a time. */
function firstBelow(floor: number, start: number): number {
  const bytes = BYTES;
  const words = WORDS;
  const floors = Math.imul(floor, 0x01010101);
  let at = start | 0;
  for (; ; at = (at + 4) | 0) {
    const word = words.getInt32(at, true);
    if ((((word - floors) | word) & 0x80808080) !== 0) break;
  }
  while (bytes[at] >= floor && bytes[at] !== WINDOW_END) at = (at + 1) | 0;
  return at;
}

function rowOf(automaton: LexerAutomaton, state: number, mode: number): number {
  let known = rows.get(automaton);
  if (known === undefined) rows.set(automaton, (known = new Map()));
  const key = state * automaton.modeStarts.length + mode;
  let row = known.get(key);
  if (row === undefined) {
    known.set(key, (row = shared.freeRow));
    shared.freeRow += ROW_SIZE;
    automaton.open(state);
    CELLS[row + STATE] = state;
    CELLS[row + MODE] = mode;
    CELLS[row + TYPE] = automaton.transitions[state + QUICK_TYPE];
    CELLS[row + FLOOR] = automaton.floorOfLoop(state);
  }
  return row;
}

function forgetRows(): void {
  rows.clear();
  CELLS.fill(0);
  shared.freeRow = ROW_SIZE;
}
