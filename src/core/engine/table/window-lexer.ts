// The hot loop of the table engine. It lexes a window of the text, copied to bytes, by a table that
// is learnt from the automaton one cell at a time. The arrays are constants of this module, shared by
// all lexers: V8 then compiles their addresses into the loop, which makes it three times as fast.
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

const MOST_ROWS = 1024;

const bytes = new Uint8Array(WINDOW_SIZE + 4);
const words = new DataView(bytes.buffer);
/** The row to go on in: negated if the token has ended and the next starts there, 0 if not known. */
const cells = new Int32Array(MOST_ROWS * ROW_SIZE);
const rows = new Map<LexerAutomaton, Map<number, number>>();
/** A listener may run another lexer, so each knows by the number of its load whether it must load again. */
const shared = { freeRow: ROW_SIZE, lastLoad: 0 };

/** Some test environments, such as jsdom, have none. */
const encoder = typeof TextEncoder === 'undefined' ? undefined : new TextEncoder();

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
  private base: number;
  private end = 0;
  /** Within the window: where the token at hand starts, and how far it has been read. */
  private start = 0;
  private at = 0;
  private row = 0;
  private mode = 0;

  constructor({ tokens, lexer }: Tables, { text, start }: Source, noticed: readonly number[]) {
    this.scanner = new Scanner(lexer, text, start);
    this.text = text;
    this.base = start;
    this.isNoticed = new Array<number>(tokens.length);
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
    if (!isInWindow || shared.freeRow === cells.length) return this.loadAt(offset);
    this.start = this.at = offset - this.base;
    this.row = this.startRowOf(this.mode);
  }

  /** It calls nothing, and `| 0` marks each integer as one, so that all of it stays in registers. */
  private run(): Token | undefined {
    let row = this.row | 0;
    let at = this.at | 0;
    for (;;) {
      let cell = cells[(row + bytes[at]) | 0];
      while (cell > 0) {
        row = cell;
        // A loop that does not wait for each cell lets the processor read several characters at once.
        do cell = cells[(row + bytes[(at = (at + 1) | 0)]) | 0];
        while (cell === row);
      }
      if (cell === 0) {
        this.row = row;
        this.at = at;
        return undefined;
      }
      const type = cells[(row + TYPE) | 0];
      const { start } = this;
      this.start = at;
      row = (0 - cell) | 0;
      if (type > 0 || this.isNoticed[-type] === 1) {
        this.row = row;
        this.at = at;
        this.mode = cells[(row + MODE) | 0];
        return { type, start: this.base + start, end: this.base + at };
      }
    }
  }

  /** Where the loop has stopped: learns the cell, moves the window, or else asks the scanner. */
  private getOn(): Token | undefined {
    const { scanner } = this;
    const byte = bytes[this.at];
    const floor = cells[this.row + FLOOR];
    if (floor !== 0 && byte >= floor && byte !== WINDOW_END)
      return void (this.at = firstBelow(floor, this.at));
    this.mode = cells[this.row + MODE];
    if (byte !== WINDOW_END && shared.freeRow < cells.length) {
      if ((cells[this.row + byte] = this.cellFor(byte)) !== 0) return undefined;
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
      const done = encoder?.encodeInto(text.slice(start, end), bytes);
      this.mayBeAscii = done?.read === end - start && done.written === done.read;
    }
    if (!this.mayBeAscii) copyUnits(text, start, end);
    bytes[end - start] = WINDOW_END;
    if (shared.freeRow === cells.length) forgetRows();
    this.load = ++shared.lastLoad;
    this.base = start;
    this.end = end;
    this.start = this.at = 0;
    this.row = this.startRowOf(this.mode);
  }

  /** 0 where only the scanner can go on. */
  private cellFor(byte: number): number {
    const { automaton } = this.scanner;
    const state = cells[this.row + STATE];
    const target =
      byte === NOT_ASCII ? automaton.loopPastAscii(state) : automaton.targetOf(state, byte);
    if (target !== DEAD) return rowOf(automaton, target, this.mode);
    if (byte === NOT_ASCII || cells[this.row + TYPE] === 0) return 0;
    const nextMode = automaton.transitions[state + NEXT_MODE];
    return -this.startRowOf(nextMode === 0 ? this.mode : nextMode - 1);
  }

  private startRowOf(mode: number): number {
    const { automaton } = this.scanner;
    return rowOf(automaton, automaton.modeStarts[mode], mode);
  }
}

function copyUnits(text: string, start: number, end: number): void {
  for (let offset = start; offset < end; offset++) {
    const unit = text.charCodeAt(offset);
    bytes[offset - start] = unit < NOT_ASCII ? unit : NOT_ASCII;
  }
}

/** The next byte below the floor, or the window's end. It tests four bytes at a time. */
function firstBelow(floor: number, start: number): number {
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
    cells[row + STATE] = state;
    cells[row + MODE] = mode;
    cells[row + TYPE] = automaton.transitions[state + QUICK_TYPE];
    cells[row + FLOOR] = automaton.floorOfLoop(state);
  }
  return row;
}

function forgetRows(): void {
  rows.clear();
  cells.fill(0);
  shared.freeRow = ROW_SIZE;
}
