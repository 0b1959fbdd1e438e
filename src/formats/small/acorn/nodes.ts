// The outline of an ACORN text. One name may be spelt on many lines, so each node keeps its places.
import { Entries, Items } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';

export const HEADER = '$header';
export const ID = '$id';
export const ARGUMENT = '$arg';
export const CHILDREN = '$children';

/** A property with its text, or a block with its contents and its closer. */
export interface Member {
  readonly start: number;
  nameEnd: number;
  /** The end of its first line. */
  headEnd: number;
  end: number;
  /** The last member directly in it. */
  last: Member | undefined;
}

/** A word that names a node, in the name of a member. */
export interface Place {
  readonly word: Span;
  readonly member: Member;
}

export interface Node extends Outline {
  readonly places: Place[];
}

export class AcornObject extends Entries<Node> implements Node {
  readonly places: Place[] = [];
  /** Its own block. An object that only dotted names make has none. */
  block: Member | undefined = undefined;
  isElement = false;
}

export class AcornList extends Items<Node> implements Node {
  readonly places: Place[] = [];
  block: Member | undefined = undefined;
}

export type Container = AcornObject | AcornList;
