// The outline of a JNGL text, with what an edit needs to know of its layout.
import { Entries, Items } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';

export interface Node extends Outline {
  /** Given once the node is a member of an object. */
  key?: Span;
  /** In block style: the `:` or `-` that it belongs to. */
  mark?: Span;
  /** In bracket style: the comma after it. */
  comma?: Span;
}

export class JnglObject extends Entries<Node> implements Node {
  declare key?: Span;
  isBracketed = false;
}

export class JnglList extends Items<Node> implements Node {
  declare key?: Span;
  isBracketed = false;
}

export type Collection = JnglObject | JnglList;

export function isCollection(node: Outline): node is Collection {
  return node instanceof JnglObject || node instanceof JnglList;
}
