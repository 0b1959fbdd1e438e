// A TextMate grammar sees one line at a time and takes the first expression that matches, while a
// lexer takes the longest token. So each expression here ends by refusing whatever would make a
// longer token, and a token of several lines gets one for its first line and one for its last.
import type { LexerTables } from '../../src/core/engine/tables';
import {
  EMPTY,
  notBefore,
  spansOf,
  textOf,
  type Expression,
  type Syntax,
} from '../patterns/expression';
import { DEAD, expressionOf } from '../patterns/graph';
import { FIRST, labelledStates, labelsFrom, type Labelling, type State } from './labelled-states';

const ONIGURUMA: Syntax = { escaped: (codePoint) => `\\x{${codePoint.toString(16)}}` };
const LINE_FEED = 0x0a;

/** A kind of token that goes on past the end of a line. */
export interface Block {
  readonly label: string;
  /** From the token's start through the line break. */
  readonly firstLine: string;
  /** From the start of a line to the token's end. */
  readonly lastLine: string;
}

export class LineLexer {
  private readonly states: readonly State[];
  private readonly ranges: readonly number[];
  private readonly lineFeed: number;

  constructor(lexer: LexerTables, labelOf: Labelling, mode?: string) {
    this.states = labelledStates(lexer, labelOf, mode);
    this.ranges = lexer.ranges;
    this.lineFeed = spansOf(lexer.ranges).find(({ last }) => last >= LINE_FEED)?.id as number;
  }

  /** Matches exactly the tokens of a label that lie within a line. Undefined if there are none. */
  tokenOf(label: string): string | undefined {
    return this.tokensFrom(FIRST, (state) => this.states[state].label === label);
  }

  get labels(): string[] {
    return [...labelsFrom(this.states, FIRST)];
  }

  get blocks(): Block[] {
    const lineStarts = new Set(this.states.flatMap((_, state) => this.nextLineOf(state) ?? []));
    return [...lineStarts].flatMap((lineStart) => {
      const [label] = labelsFrom(this.states, lineStart);
      const firstLine = this.ways(FIRST, (state) =>
        this.nextLineOf(state) === lineStart ? [{ text: '\\n' }] : undefined,
      );
      const lastLine = this.tokensFrom(
        lineStart,
        (state) => state !== lineStart && this.isEnd(state),
      );
      return firstLine && lastLine ? { label, firstLine, lastLine } : [];
    });
  }

  private tokensFrom(start: number, isWanted: (state: number) => boolean): string | undefined {
    return this.ways(start, (state) => (isWanted(state) ? this.endingAt(state) : undefined));
  }

  /** What must hold for a token to end in this state. Undefined if it never does within a line. */
  private endingAt(state: number): Expression | undefined {
    if (this.states[state].targets.every((target) => this.isEnd(target))) return undefined;
    // Two states of its own: where the token stands, and where it has become a longer one.
    const [here, longer] = [-1, -2];
    const targetsOf = (from: number): number[] =>
      this.states[from === here ? state : from]?.targets.map((target, id) =>
        // A token that goes on in the next line is taken to end somewhere.
        target !== DEAD && (id === this.lineFeed || this.isEnd(target)) ? longer : target,
      ) ?? [];
    const endingOf = (at: number): Expression | undefined => (at === longer ? EMPTY : undefined);
    return notBefore(expressionOf({ start: here, targetsOf, endingOf }, this.ranges, ONIGURUMA));
  }

  /** The ways within a line from a state to each state that has an ending, with that ending. */
  private ways(
    start: number,
    endingOf: (state: number) => Expression | undefined,
  ): string | undefined {
    const targetsOf = (state: number): number[] =>
      this.states[state].targets.map((target, id) =>
        id === this.lineFeed && this.nextLineOf(state) !== undefined ? DEAD : target,
      );
    const ways = expressionOf({ start, targetsOf, endingOf }, this.ranges, ONIGURUMA);
    return ways.length === 0 ? undefined : textOf(ways);
  }

  /** The state after a line break, if the token can go on from there. */
  private nextLineOf(state: number): number | undefined {
    const target = this.states[state].targets[this.lineFeed];
    return this.states[target].targets.some((next) => next !== DEAD) ? target : undefined;
  }

  private isEnd(state: number): boolean {
    return this.states[state].label !== undefined;
  }
}
