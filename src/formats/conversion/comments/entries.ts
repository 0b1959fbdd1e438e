// The entries of a document in the order of its text, so that a comment can find its neighbours.
import type { Path } from '../../../core/data/path';
import type { Located } from '../../../core/diagnostics/yini-error';
import type { Outline } from '../../../core/editing/outline';
import { extentOf } from '../../../core/editing/outline-search';
import type { Source, Span } from '../../../core/text/source';

/** A member, section or item, with its name. */
export interface Entry extends Span {
  readonly node: Outline;
  readonly step: string | number;
  /** One at the top has none. */
  readonly parent: Entry | undefined;
}

export function entriesInOrder({ outline }: Located): Entry[] {
  const entries: Entry[] = [];
  // An alias shares the nodes of its anchor, whose comments are not to be repeated.
  const seen = new Set<Outline>();
  function addChildren({ children }: Outline, parent?: Entry): void {
    for (const [step, node] of children ?? []) {
      const { start, end } = extentOf(node);
      // Such as an XML attribute, which shares the place of its tag.
      const isPlaceless = node.key === undefined && typeof step === 'string';
      if (isPlaceless || seen.has(node)) continue;
      const entry = { start, end, node, step, parent };
      seen.add(node);
      entries.push(entry);
      addChildren(node, entry);
    }
  }
  addChildren(outline);
  return entries.sort((a, b) => a.start - b.start);
}

export function pathOf(entry: Entry | undefined): Path {
  const path = [];
  for (let inner = entry; inner; inner = inner.parent) path.push(inner.step);
  return path.reverse();
}

export function isInside(entry: Entry | undefined, outer: Entry): boolean {
  return entry !== undefined && (entry.parent === outer || isInside(entry.parent, outer));
}

/** The entry, or the outermost list or object around it whose closer comes before the offset. */
export function outermostClosed(entry: Entry, offset: number): Entry {
  let closed = entry;
  for (let outer = entry.parent; outer && outer.end <= offset; outer = outer.parent)
    if (outer.end > closed.end) closed = outer;
  return closed;
}

/**
 * The entry that the text at an index is about. That is the `b` of a dotted name `a.b`, and the
 * item where a list is written by repeating its name.
 */
export function subjectAt(entries: readonly Entry[], index: number, source: Source): Entry {
  const [entry, inner] = [entries[index], entries.at(index + 1)];
  const { key, span } = entry.node;
  if (key === undefined || inner?.parent !== entry) return entry;
  const innerName = inner.node.key ?? inner;
  if (source.lineNumberAt(innerName.start) !== source.lineNumberAt(key.start)) return entry;
  const isNamed =
    typeof inner.step === 'number'
      ? inner.node.span.start === span.start
      : /^[ \t."']*$/.test(source.slice({ start: key.end, end: innerName.start }));
  return isNamed ? subjectAt(entries, index + 1, source) : entry;
}
