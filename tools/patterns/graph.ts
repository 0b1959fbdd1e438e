// From a part of a lexer's DFA to a regular expression.
import {
  EMPTY,
  oneOf,
  repeated,
  sequence,
  textOf,
  type Expression,
  type Syntax,
} from './expression';

export const DEAD = 0;

/** The part of a DFA to spell. */
export interface Ways {
  readonly start: number;
  /** By class of characters. `DEAD` leaves the step out. */
  targetsOf(state: number): readonly number[];
  /** What follows a way that ends in this state. Undefined if none does. */
  endingOf(state: number): Expression | undefined;
}

type Node = number | string;
type Steps = Map<Node, Expression>;

const [START, END] = ['start', 'end'];

/** No text matches in two ways, which keeps backtracking linear. */
export function expressionOf(ways: Ways, ranges: readonly number[], syntax: Syntax): Expression {
  const graph = new Graph(syntax);
  const endings = new Map<Node, Expression>();
  const reached = new Set([ways.start]);
  graph.add(START, ways.start, EMPTY);
  // The set grows while it is walked.
  for (const state of reached) {
    for (const [target, classes] of classesByTarget(ways.targetsOf(state))) {
      graph.add(state, target, oneOf(classes, ranges, syntax));
      reached.add(target);
    }
    const ending = ways.endingOf(state);
    if (ending === undefined) continue;
    // States that end alike share a node, so that the ending can be written once.
    graph.add(state, `ending ${textOf(ending)}`, EMPTY);
    endings.set(`ending ${textOf(ending)}`, ending);
  }
  for (const [node, ending] of endings) graph.add(node, END, ending);
  return graph.toExpression();
}

export function classesByTarget(targets: readonly number[]): Map<number, number[]> {
  const moves = new Map<number, number[]>();
  for (const [id, target] of targets.entries())
    if (target !== DEAD && !moves.get(target)?.push(id)) moves.set(target, [id]);
  return moves;
}

/** Ways from `START` to `END`, with an expression on each step. */
class Graph {
  private readonly nodes = new Map<Node, { into: Steps; onward: Steps; loop: Expression }>();

  constructor(private readonly syntax: Syntax) {}

  /** The nodes that most ways cross are taken out last, so a newer choice is tried earlier. */
  add(from: Node, to: Node, step: Expression): void {
    const source = this.at(from);
    if (from === to) source.loop = [...step, ...source.loop];
    else {
      const joined = [...step, ...(source.onward.get(to) ?? [])];
      source.onward.set(to, joined);
      this.at(to).into.set(from, joined);
    }
  }

  /** Takes out node after node, always the one that adds least text. */
  toExpression(): Expression {
    const inner = [...this.nodes.keys()].filter((node) => node !== START && node !== END);
    while (inner.length > 0) {
      const costs = inner.map((node) => this.costOf(node));
      this.bypass(inner.splice(costs.indexOf(Math.min(...costs)), 1)[0]);
    }
    return this.at(START).onward.get(END) ?? [];
  }

  private costOf(node: Node): number {
    const { into, onward, loop } = this.at(node);
    return (
      sizeOf(into.values()) * (onward.size - 1) +
      sizeOf(onward.values()) * (into.size - 1) +
      sizeOf([repeated(loop, this.syntax)]) * (into.size * onward.size - 1)
    );
  }

  private bypass(node: Node): void {
    const { into, onward, loop } = this.at(node);
    for (const to of onward.keys()) this.at(to).into.delete(node);
    for (const [from, first] of into) {
      this.at(from).onward.delete(node);
      for (const [to, last] of onward)
        this.add(from, to, sequence(first, repeated(loop, this.syntax), last));
    }
  }

  private at(node: Node): { into: Steps; onward: Steps; loop: Expression } {
    const junction = this.nodes.get(node) ?? { into: new Map(), onward: new Map(), loop: [] };
    this.nodes.set(node, junction);
    return junction;
  }
}

function sizeOf(steps: Iterable<Expression>): number {
  let size = 0;
  for (const step of steps) size += textOf(step).length + 1;
  return size;
}
