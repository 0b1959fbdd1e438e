import type { Outline } from '../outline';
import { Scope } from '../scope';
import type { Span } from '../source';
import type { Value } from '../values';

/** An object being read, which is also its own node of the outline. */
export class Entries<Node extends Outline = Outline> extends Scope implements Outline {
  /** The listener moves its end on as the object grows. */
  readonly span: { start: number; end: number };
  /** In the order of `keys`. */
  readonly nodes: Node[] = [];
  private readonly index = new Map<string | number, Node>();

  constructor(
    { start, end }: Span,
    readonly key?: Span,
  ) {
    super();
    this.span = { start, end };
  }

  /** Adds an entry whose name is free. */
  put(name: string, value: Value, node: Node): void {
    this.define(name, node.key ?? node.span, value);
    this.nodes.push(node);
  }

  /** Indexed on first use, so that a plain read does not pay for it. */
  get children(): Map<string | number, Node> {
    const { index, keys, nodes } = this;
    for (let at = index.size; at < nodes.length; at++) index.set(keys[at], nodes[at]);
    return index;
  }
}

/** A list being read, which is also its own node of the outline. */
export class Items<Node extends Outline = Outline> implements Outline {
  readonly span: { start: number; end: number };
  readonly values: Value[] = [];
  readonly nodes: Node[] = [];
  private readonly index = new Map<string | number, Node>();

  constructor(
    { start, end }: Span,
    readonly key?: Span,
  ) {
    this.span = { start, end };
  }

  push(value: Value, node: Node): void {
    this.values.push(value);
    this.nodes.push(node);
  }

  get children(): ReadonlyMap<string | number, Node> {
    const { index, nodes } = this;
    for (let at = index.size; at < nodes.length; at++) index.set(at, nodes[at]);
    return index;
  }
}
