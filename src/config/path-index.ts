import type { Path } from '../core/data/path';

/** Things that each stand at a path, to be found without going through them all. */
export class PathIndex<Item> {
  private readonly children = new Map<string | number, PathIndex<Item>>();
  private readonly own: Item[] = [];
  private readonly inside: Item[] = [];

  static of<Item extends { readonly path: Path }>(items: Iterable<Item>): PathIndex<Item> {
    const index = new PathIndex<Item>();
    for (const item of items) index.add(item.path, item);
    return index;
  }

  add(path: Path, item: Item): void {
    const end = path.reduce((node: PathIndex<Item>, step) => {
      node.inside.push(item);
      const child = node.children.get(step) ?? new PathIndex<Item>();
      node.children.set(step, child);
      return child;
    }, this);
    end.own.push(item);
    end.inside.push(item);
  }

  at(path: Path): readonly Item[] {
    return this.nodesTo(path)[path.length]?.own ?? [];
  }

  /** Those at the path, and inside its value. */
  within(path: Path): readonly Item[] {
    return this.nodesTo(path)[path.length]?.inside ?? [];
  }

  /** Those at the path and on the way there, the outermost first. */
  leadingTo(path: Path): Item[] {
    return this.nodesTo(path).flatMap(({ own }) => own);
  }

  /** The first of those. */
  outermostOn(path: Path): Item | undefined {
    return this.nodesTo(path).find(({ own }) => own.length > 0)?.own[0];
  }

  /** As far as there are any. */
  private nodesTo(path: Path): PathIndex<Item>[] {
    const nodes: PathIndex<Item>[] = [this];
    for (const step of path) {
      const child = nodes[nodes.length - 1].children.get(step);
      if (child === undefined) break;
      nodes.push(child);
    }
    return nodes;
  }
}

/** In the order in which their keys first come. */
export function groupsOf<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** Those of one depth together, the outermost first. No item of a group lies inside another. */
export function byDepth<Item>(items: Iterable<Item>, depthOf: (item: Item) => number): Item[][] {
  return [...groupsOf(items, depthOf)].sort(([a], [b]) => a - b).map(([, group]) => group);
}
