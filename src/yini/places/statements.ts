// A document as its author wrote it: every statement with its tokens, dropped duplicates too.
// Comments and blanks are not in it; they are whatever lies between its tokens.
import type { Token } from '../../core/engine/contract';
import type { Span } from '../../core/text/source';
import { T } from '../edition';

export type Statement = Keyword | Header | Member;

/** The marker or the terminator. */
export interface Keyword extends Span {
  readonly kind: 'marker' | 'terminator';
  /** The keyword itself, then the mode that a marker declares. */
  readonly words: readonly Token[];
}

export interface Header extends Span {
  readonly kind: 'header';
  readonly markers: Token;
  readonly level: number;
  readonly key: Token;
  readonly name: string;
  /** False for a duplicate or faulty one, which is not in the data. */
  readonly isDefined: boolean;
}

/** A member of a section or of an object. */
export interface Member extends Span {
  readonly kind: 'member';
  readonly key: Token;
  readonly name: string;
  /** The `=` or `:`. */
  readonly separator: Token;
  readonly value: ValueNode;
  readonly isDefined: boolean;
}

export type ValueNode = ScalarNode | BlankNode | ListNode | ObjectNode;

/** One literal, or several joined by `+`. */
export interface ScalarNode extends Span {
  readonly kind: 'scalar';
  readonly operands: readonly Token[];
}

/** Nothing after the `=`. Its span is empty, or covers a `#336699` that was read as a number. */
export interface BlankNode extends Span {
  readonly kind: 'blank';
}

export interface ListNode extends Span {
  readonly kind: 'list';
  readonly entries: readonly ValueNode[];
  /** The separator after each entry, if it has one. */
  readonly commas: readonly (Token | undefined)[];
  /** What stands between the brackets. Undefined for the old form `name: a, b`. */
  readonly inside: Span | undefined;
}

export interface ObjectNode extends Span {
  readonly kind: 'object';
  readonly entries: readonly Member[];
  readonly commas: readonly (Token | undefined)[];
  readonly inside: Span;
}

export type CollectionNode = ListNode | ObjectNode;

export function isColonList(value: ValueNode): value is ListNode {
  return value.kind === 'list' && value.inside === undefined;
}

/** Whether the last thing in an entry is a command string, on whose line little else may stand. */
export function endsInBlock(entry: Member | ValueNode): boolean {
  if (entry.kind === 'member') return endsInBlock(entry.value);
  return entry.kind === 'scalar' && entry.operands.at(-1)?.type === T.BLOCK_STRING;
}

/** Calls back for each member and value under the statements, parents first. */
export function visitNodes(
  nodes: readonly (Statement | ValueNode)[],
  visit: (node: Statement | ValueNode, parent?: Member | CollectionNode) => void,
  parent?: Member | CollectionNode,
): void {
  for (const node of nodes) {
    visit(node, parent);
    if (node.kind === 'member') visitNodes([node.value], visit, node);
    else if (node.kind === 'list' || node.kind === 'object') visitNodes(node.entries, visit, node);
  }
}
