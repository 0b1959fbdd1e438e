import type { Span } from '../text/source';

/** Where a value stands in the text. The outline has the shape of the data. */
export interface Outline {
  /** The name of a member or section. Items of a list, and the root, have none. */
  readonly key?: Span;
  readonly span: Span;
  /** Marks a date or a time, which the data holds as its text. */
  readonly isDate?: boolean;
  /** Of a number whose own text does not show it, such as an alias. */
  readonly spelling?: string;
  /** By key for an object, by index for a list. */
  readonly children?: ReadonlyMap<string | number, Outline>;
}

/** The node at a path or, where the outline has no more detail, the deepest one on the way. */
export function nearestIn(root: Outline, path: readonly (string | number)[]): Outline {
  let node = root;
  for (const step of path) {
    const child = node.children?.get(step);
    if (child === undefined) break;
    node = child;
  }
  return node;
}
