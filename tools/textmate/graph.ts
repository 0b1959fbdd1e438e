import { choice, EMPTY, repeated, sequence, type Expression } from './expression';

type Node = number | string;

export const START = 'start';
export const END = 'end';

type Steps = Map<Node, Expression>;

interface Junction {
  readonly into: Steps;
  readonly onward: Steps;
  loop?: Expression;
}

/** Ways from `START` to `END`, with an expression on each step. */
export class Graph {
  private readonly nodes = new Map<Node, Junction>();

  add(from: Node, to: Node, step: Expression): void {
    const source = this.at(from);
    const known = from === to ? source.loop : source.onward.get(to);
    const joined = known ? choice(known, step) : step;
    if (from === to) source.loop = joined;
    else {
      source.onward.set(to, joined);
      this.at(to).into.set(from, joined);
    }
  }

  /** Takes out node after node, always the one that adds least text. Undefined if no way is left. */
  toExpression(): Expression | undefined {
    const inner = new Set([...this.nodes.keys()].filter((node) => node !== START && node !== END));
    while (inner.size > 0) {
      const costs = [...inner].map((node) => this.costOf(node));
      const cheapest = [...inner][costs.indexOf(Math.min(...costs))];
      this.bypass(cheapest);
      inner.delete(cheapest);
    }
    return this.at(START).onward.get(END);
  }

  private costOf(node: Node): number {
    const { into, onward, loop = EMPTY } = this.at(node);
    return (
      sizeOf(into) * (onward.size - 1) +
      sizeOf(onward) * (into.size - 1) +
      loop.text.length * (into.size * onward.size - 1)
    );
  }

  private bypass(node: Node): void {
    const { into, onward, loop } = this.at(node);
    for (const to of onward.keys()) this.at(to).into.delete(node);
    for (const [from, first] of into) {
      this.at(from).onward.delete(node);
      for (const [to, last] of onward)
        this.add(from, to, sequence(first, loop ? repeated(loop) : EMPTY, last));
    }
  }

  private at(node: Node): Junction {
    const junction = this.nodes.get(node) ?? { into: new Map(), onward: new Map() };
    this.nodes.set(node, junction);
    return junction;
  }
}

function sizeOf(steps: Steps): number {
  let size = 0;
  for (const { text } of steps.values()) size += text.length;
  return size;
}
