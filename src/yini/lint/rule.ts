import type { Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Source } from '../../core/text/source';
import type { Lookahead } from '../lookahead';
import type { ReadOptions } from '../options';
import type { CollectionNode, Member, Statement, ValueNode } from '../places/statements';

export { CODES as LINT_CODES } from '../../../generated/codes/lint';

/** A document without errors, as the rules see it. */
export interface Subject {
  readonly source: Source;
  readonly options: ReadOptions;
  readonly lookahead: Lookahead;
  readonly statements: readonly Statement[];
  /** Every statement, member and value, with the member or collection that holds it. */
  readonly nodes: readonly { node: Statement | ValueNode; parent?: Member | CollectionNode }[];
  /** The comments and disabled lines. */
  readonly remarks: readonly Token[];
}

/** A fix that a check offers must leave the data as it is. */
export type Check = (subject: Subject) => Iterable<Fault>;

/** The commonest of some things; of equally common ones, the first. */
export function commonest<Thing>(things: readonly Thing[]): Thing | undefined {
  const counts = new Map<Thing, number>();
  for (const thing of things) counts.set(thing, (counts.get(thing) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}
