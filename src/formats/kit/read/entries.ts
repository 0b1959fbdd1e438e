import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';
import { ObjectBuilder, type Value } from '../../../core/data/value';

/** An object being read, which is also its own node of the outline. */
export class Entries<Node extends Outline = Outline> extends ObjectBuilder implements Outline {
  /** The listener moves its end on as the object grows. */
  readonly span: { start: number; end: number };
  /** In the order of `keys`: the node that each name had first. */
  readonly nodes: Node[] = [];
  private index: Map<string | number, Node> | undefined = undefined;

  constructor(
    { start, end }: Span,
    readonly key?: Span,
  ) {
    super();
    this.span = { start, end };
  }

  /** Adds an entry whose name is free. */
  put(name: string, value: Value, node: Node): void {
    this.add(name, value);
    this.nodes.push(node);
  }

  /** Gives a name another value and node. It keeps its place. */
  replace(name: string, value: Value, node: Node): void {
    this.object[name] = value;
    this.children.set(name, node);
  }

  /** The node of a name. Asking for a free name costs no index. */
  nodeOf(name: string): Node | undefined {
    return this.has(name) ? this.children.get(name) : undefined;
  }

  /** Where a name was defined, if it was. */
  placeOf(name: string): Span | undefined {
    const node = this.nodeOf(name);
    return node && (node.key ?? node.span);
  }

  /** Indexed on first use, so that a plain read does not pay for it. */
  get children(): Map<string | number, Node> {
    const { keys, nodes } = this;
    const index = (this.index ??= new Map());
    for (let at = index.size; at < nodes.length; at++) index.set(keys[at], nodes[at]);
    return index;
  }
}

/** A list being read, which is also its own node of the outline. */
export class Items<Node extends Outline = Outline> implements Outline {
  readonly span: { start: number; end: number };
  readonly values: Value[] = [];
  readonly nodes: Node[] = [];
  private index: Map<string | number, Node> | undefined = undefined;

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
    const { nodes } = this;
    const index = (this.index ??= new Map());
    for (let at = index.size; at < nodes.length; at++) index.set(at, nodes[at]);
    return index;
  }
}
