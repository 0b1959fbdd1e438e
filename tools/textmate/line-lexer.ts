// A TextMate grammar sees one line at a time and takes the first expression that matches, while a
// lexer takes the longest token. So each expression here ends by refusing whatever would make a
// longer token, and a token of several lines gets one for its first line and one for its last.
import type { LexerTables } from '../../src/core/engine/tables';
import { MAX_CODE_POINT } from '../tables/lexer-threads';
import { EMPTY, notBefore, oneOf, type Expression } from './expression';
import { END, Graph, START } from './graph';
import {
  DEAD,
  FIRST,
  labelledStates,
  labelsFrom,
  type Labelling,
  type State,
} from './labelled-states';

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
  private readonly spans: readonly { id: number; first: number; last: number }[];
  private readonly lineFeed: number;

  constructor(lexer: LexerTables, labelOf: Labelling, mode?: string) {
    this.states = labelledStates(lexer, labelOf, mode);
    this.spans = Array.from({ length: lexer.ranges.length / 2 }, (_, index) => {
      const [first, id, next = MAX_CODE_POINT + 1] = lexer.ranges.slice(index * 2, index * 2 + 3);
      return { id, first, last: next - 1 };
    });
    this.lineFeed = this.spans.find(({ last }) => last >= LINE_FEED)?.id as number;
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
      const lineBreak = oneOf([[LINE_FEED, LINE_FEED]]);
      const firstLine = this.ways(FIRST, (state) =>
        this.nextLineOf(state) === lineStart ? lineBreak : undefined,
      )?.text;
      const lastLine = this.tokensFrom(
        lineStart,
        (state) => state !== lineStart && this.isEnd(state),
      );
      return firstLine && lastLine ? { label, firstLine, lastLine } : [];
    });
  }

  private tokensFrom(start: number, isWanted: (state: number) => boolean): string | undefined {
    return this.ways(start, (state) => (isWanted(state) ? this.endingAt(state) : undefined))?.text;
  }

  /** What must hold for a token to end in this state. Undefined if it never does within a line. */
  private endingAt(state: number): Expression | undefined {
    if (this.states[state].targets.every((target) => this.isEnd(target))) return undefined;
    const graph = new Graph();
    const reached = new Set<number | typeof START>([START]);
    for (const node of reached) {
      const from = node === START ? state : node;
      // A token that goes on in the next line is taken to end somewhere.
      const isLonger = (target: number, id: number): boolean =>
        id === this.lineFeed || this.isEnd(target);
      for (const [to, step] of this.stepsFrom(from, (target, id) =>
        isLonger(target, id) ? END : target,
      )) {
        graph.add(node, to, step);
        if (to !== END) reached.add(to);
      }
    }
    const longer = graph.toExpression();
    return longer ? notBefore(longer) : EMPTY;
  }

  /** The ways within a line from a state to each state that has an ending, with that ending. */
  private ways(
    start: number,
    endingOf: (state: number) => Expression | undefined,
  ): Expression | undefined {
    const graph = new Graph();
    const endings = new Set<string>();
    const reached = new Set([start]);
    graph.add(START, start, EMPTY);
    for (const state of reached) {
      const isWithinLine = (id: number): boolean =>
        id !== this.lineFeed || this.nextLineOf(state) === undefined;
      for (const [target, step] of this.stepsFrom(state, (to, id) =>
        isWithinLine(id) ? to : undefined,
      )) {
        graph.add(state, target, step);
        reached.add(target);
      }
      const ending = endingOf(state);
      if (ending === undefined) continue;
      // States that end alike share a node, so that the ending can be written once.
      graph.add(state, `ending ${ending.text}`, EMPTY);
      if (!endings.has(ending.text)) graph.add(`ending ${ending.text}`, END, ending);
      endings.add(ending.text);
    }
    return graph.toExpression();
  }

  /** The characters that lead on from a state, gathered by the node that their target counts as. */
  private stepsFrom<Node>(
    state: number,
    nodeOf: (target: number, id: number) => Node | undefined,
  ): [Node, Expression][] {
    const byNode = new Map<Node, [number, number][]>();
    for (const { id, first, last } of this.spans) {
      const target = this.states[state].targets[id];
      const node = target === DEAD ? undefined : nodeOf(target, id);
      if (node === undefined) continue;
      const ranges = byNode.get(node) ?? [];
      const previous = ranges.at(-1);
      if (previous?.[1] === first - 1) previous[1] = last;
      else byNode.set(node, [...ranges, [first, last]]);
    }
    return [...byNode].map(([node, ranges]) => [node, oneOf(ranges)]);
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
