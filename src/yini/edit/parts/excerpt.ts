// Which parts of a text an edit needs to see, to come out as it would in the whole text.
import type { Path } from '../../../core/data/path';
import { isScalar, type Value } from '../../../core/data/value';
import { NEIGHBOURS } from '../habits';
import type { Models } from './models';
import type { Habit, Part } from './part';
import type { PartTree } from './part-tree';

/** An edit may take a line break or a comment from the next part. The one past that must not change. */
const REACH = 2;

/**
 * The parts for setting a path to a value, or with none for deleting it, in order. Joined, they are
 * a document of their own.
 */
export function excerptFor(
  path: Path,
  value: Value | undefined,
  tree: PartTree,
  models: Models,
): Part[] {
  const target = tree.find(path);
  const isMember = target.kind === 'member';
  const isNested = !isScalar(value) || path.length > (isMember ? target.level : target.level + 1);
  const habits: Habit[] = isNested ? ['quote', 'step'] : typeof value === 'string' ? ['quote'] : [];
  const excerpt = new Excerpt(tree, models, habits);
  if (isMember) {
    excerpt.addSite(target.index, target.index);
  } else {
    if (target.level === path.length)
      excerpt.addSite(target.index, tree.afterAllOf(target).index - 1);
    excerpt.addSitesForEntry(target);
    excerpt.addModelHeaders();
  }
  return excerpt.inOrder();
}

class Excerpt {
  private readonly chosen = new Set<Part>();

  constructor(
    private readonly tree: PartTree,
    private readonly models: Models,
    /** Those that the new value may copy. */
    private readonly habits: readonly Habit[],
  ) {
    // The marker and the terminator stand in these.
    this.add(tree.parts[0]);
    this.add(tree.tail);
  }

  inOrder(): Part[] {
    return [...this.chosen].sort((a, b) => a.index - b.index);
  }

  /** Parts that may change, with those around them, and the members whose habits they would copy. */
  addSite(first: number, last: number): void {
    for (let index = Math.max(first - REACH, 0); index <= last + REACH; index++)
      this.add(this.tree.parts[index]);
    for (const index of new Set([first, last])) {
      this.add(this.tree.nearest(index, ({ kind }) => kind === 'member'));
      for (const habit of this.habits) this.add(this.models.nearest(habit, index));
    }
  }

  /** A new member follows the section's own members, and a new subsection all that is in it. */
  addSitesForEntry(section: Part): void {
    const lastMember = this.tree.afterMembersOf(section).index - 1;
    const last = this.tree.afterAllOf(section).index - 1;
    this.addSite(Math.max(section.index, lastMember - NEIGHBOURS + 1), lastMember);
    if (last > lastMember) this.addSite(last, last);
  }

  /** The headers from which `Habits` learns markers, indentation and empty lines. */
  addModelHeaders(): void {
    const { headers, parts } = this.tree;
    const lastByLevel: Part[] = [];
    for (const header of headers) lastByLevel[header.level] = header;
    lastByLevel.forEach((header) => this.add(header));
    this.add(headers[0]);
    this.add(headers[1]);
    if (lastByLevel.length > 2) this.add(headers.find(({ level }) => level > 1));
    this.add(headers.find(({ index }) => parts[index + 1].kind === 'member'));
  }

  private add(part: Part | undefined): void {
    if (part === undefined || part === this.tree.root || this.chosen.has(part)) return;
    this.chosen.add(part);
    this.add(part.parent);
    const { parts } = this.tree;
    const [before, after] = [parts[part.index - 1], parts[part.index + 1]];
    // A section must not seem empty, and a line on which a comment parts two statements stays whole.
    if (after?.parent === part || !endsLine(part)) this.add(after);
    if (before && !endsLine(before)) this.add(before);
  }
}

function endsLine({ origin, end }: Part): boolean {
  return origin[end - 1] === '\n' || origin[end - 1] === '\r';
}
