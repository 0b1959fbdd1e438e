import { childOf, nestedAt } from '../../../core/data/access';
import type { Path } from '../../../core/data/path';
import { objectFrom, type Value } from '../../../core/data/value';
import type { Part } from './part';

/** The parts of a text without errors, in their order and by their sections. It changes in place. */
export class PartTree {
  readonly headers: Part[];

  constructor(
    readonly root: Part,
    /** They join up to the text, and the last is its tail. */
    readonly parts: Part[],
  ) {
    this.headers = parts.filter(isHeader);
  }

  get tail(): Part {
    return this.parts[this.parts.length - 1];
  }

  /** The member or section that a path leads to or into, or else the deepest one on the way. */
  find(path: Path): Part {
    let part = this.root;
    for (const step of path) {
      const child = part.kind === 'section' ? this.childrenOf(part).get(String(step)) : undefined;
      if (child === undefined) break;
      part = child;
    }
    return part;
  }

  /** The last such part up to an index, or else the first after it. */
  nearest(index: number, fits: (part: Part) => boolean): Part | undefined {
    const { parts } = this;
    for (let at = index; at >= 0; at--) if (fits(parts[at])) return parts[at];
    for (let at = index + 1; at < parts.length; at++) if (fits(parts[at])) return parts[at];
    return undefined;
  }

  /** Data that was given out is never changed: an edited section gets a new object. */
  valueOf(part: Part): Value {
    if (part.value !== undefined) return part.value;
    const children = [...this.childrenOf(part).values()].sort((a, b) => a.index - b.index);
    return (part.value = objectFrom(children.map((child) => [child.name, this.valueOf(child)])));
  }

  /** The data, less what lies beside a path in the sections that it runs through. */
  dataAlong(path: Path): Value {
    const part = this.find(path);
    const leadsNowhere = part.kind === 'section' && part.level < path.length;
    return nestedAt(path.slice(0, part.level).map(String), leadsNowhere ? {} : this.valueOf(part));
  }

  /** The header or the tail that follows a section's own members. */
  afterMembersOf(section: Part): Part {
    return this.headers[this.headersBefore(section.index + 1)] ?? this.tail;
  }

  /** The header or the tail that follows all that is in a section. */
  afterAllOf({ index, level }: Part): Part {
    const { headers } = this;
    let at = level === 0 ? headers.length : this.headersBefore(index + 1);
    while (at < headers.length && headers[at].level > level) at++;
    return headers[at] ?? this.tail;
  }

  /** Which of two with one name counts is the reader's business, so they are left to a full read. */
  hasNamesake(part: Part): boolean {
    if (part.parent) this.childrenOf(part.parent);
    return part.hasNamesake;
  }

  /** Puts parts of an excerpt, which have their values, in the place of those from `start` up to `end`. */
  replace(start: number, end: number, fresh: readonly Part[]): void {
    const removed = this.parts.slice(start, end);
    const before: Part = this.parts[start - 1] ?? this.root;
    let section = before.kind === 'section' ? before : (before.parent as Part);
    const added = fresh.map((part) => {
      if (part.kind === 'tail') return part;
      if (part.kind === 'member') return this.adopt(section, part);
      return (section = this.adopt(section.enclosing(part.level), part));
    });
    const staying = new Set(added);
    for (const part of removed) if (!staying.has(part)) this.disown(part);
    this.splice(start, end, added);
  }

  /** A section that is there already only takes the new text, since parts further on may lie in it. */
  private adopt(parent: Part, part: Part): Part {
    const children = this.childrenOf(parent);
    const old = children.get(part.name);
    if (old?.kind === 'section' && part.kind === 'section') {
      old.placeAt(part.origin, part.start, part.end);
      return old;
    }
    part.parent = parent;
    children.set(part.name, part);
    if (part.kind === 'section') part.children = new Map();
    this.noteChangeOf(part);
    return part;
  }

  private disown(part: Part): void {
    const children = part.parent?.children;
    if (children?.get(part.name) === part) children.delete(part.name);
    this.noteChangeOf(part);
  }

  private noteChangeOf(part: Part): void {
    for (let { parent } = part; parent; parent = parent.parent) parent.value = undefined;
  }

  private splice(start: number, end: number, added: readonly Part[]): void {
    const { parts, headers } = this;
    const firstHeader = this.headersBefore(start);
    headers.splice(firstHeader, this.headersBefore(end) - firstHeader, ...added.filter(isHeader));
    parts.splice(start, end - start, ...added);
    const renumbered = added.length === end - start ? end : parts.length;
    for (let index = start; index < renumbered; index++) parts[index].index = index;
  }

  private headersBefore(index: number): number {
    let [low, high] = [0, this.headers.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.headers[middle].index < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private childrenOf(section: Part): Map<string, Part> {
    if (section.children) return section.children;
    if (section.parent) this.childrenOf(section.parent);
    const children = new Map<string, Part>();
    const end = this.afterAllOf(section).index;
    for (let index = section.index + 1; index < end; index++) {
      const part = this.parts[index];
      if (part.parent !== section) continue;
      if (part.isDefined) part.value = childOf(section.value, part.name);
      const namesake = children.get(part.name);
      if (namesake) namesake.hasNamesake = part.hasNamesake = true;
      if (part.isDefined || !namesake) children.set(part.name, part);
    }
    return (section.children = children);
  }
}

function isHeader({ kind }: Part): boolean {
  return kind === 'section';
}
