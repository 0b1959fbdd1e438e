import type { FaultSink } from '../../core/diagnostics/reporter';
import type { Span } from '../../core/text/source';
import type { Value, ValueObject } from '../../core/data/value';
import { CODES } from '../codes';
import { VERDICTS, type DuplicateKeyPolicy } from '../options';
import { Scope } from '../../core/data/scope';

/** What a document holds, beyond its data. Dropped sections and members are not counted. */
export interface Structure {
  hasMarker: boolean;
  hasTerminator: boolean;
  /** Members of sections and of the root, not keys inside objects; a duplicate counts once. */
  memberCount: number;
  /** The sections in the order of their headers. */
  readonly sections: { readonly name: string; readonly level: number }[];
}

/** The level of the deepest section, or 0 with none. */
export function maxDepthOf({ sections }: Structure): number {
  return sections.reduce((deepest, { level }) => Math.max(deepest, level), 0);
}

class Section extends Scope {
  /** Every member stands before this offset, and every subsection from it on. */
  firstSubsectionStart = Infinity;
  /** The name in its header, until a member or a subsection follows that. */
  emptyAt: Span | undefined = undefined;

  constructor(
    /** Undefined for the root, and where the header was faulty. */
    readonly name: string | undefined,
    /** A dropped section is still read for its faults, but hangs nowhere in the data. */
    readonly isKept: boolean,
  ) {
    super();
  }
}

/** The tree of sections being read, and the rules about names and levels in it (4.1, 5.3, 12, 13). */
export class Sections {
  private readonly root = new Section(undefined, true);
  /** The open sections by level; the root is level 0. */
  private readonly open: Section[] = [this.root];
  private current = this.root;
  private hasTopSection = false;
  /** After a header whose level is a guess, the next one may be at any level. */
  private isLevelKnown = true;
  private readonly allowsOrphans: boolean;
  private readonly allowsEmpty: boolean;

  constructor(
    private readonly reporter: FaultSink,
    private readonly structure: Structure,
    private readonly onDuplicateKey: DuplicateKeyPolicy,
  ) {
    this.allowsOrphans = reporter.verdictOf(CODES['orphan-member']) === 'allowed';
    this.allowsEmpty = reporter.verdictOf(CODES['empty-section']) === 'allowed';
  }

  get data(): ValueObject {
    return this.root.object;
  }

  get hasHeader(): boolean {
    return this.current !== this.root;
  }

  /** With no value, the member only takes its name. Returns whether it is now in its section. */
  addMember(name: string, place: Span, value: Value | undefined): boolean {
    const section = this.current;
    section.emptyAt = undefined;
    if (!this.allowsOrphans && section === this.root && this.isLevelKnown) {
      this.reporter.report({ code: CODES['orphan-member'], span: place, details: { name } });
    }
    const first = section.placeOf(name);
    if (first !== undefined) return this.addDuplicate(name, place, first, value);
    if (value === undefined) {
      section.reserve(name, place);
      return false;
    }
    section.define(name, place, value);
    if (section.isKept) this.structure.memberCount++;
    return true;
  }

  /** With no name the header was faulty, and what is under it is dropped. Returns whether it is kept. */
  addSection(level: number, markers: Span, name: string | undefined, place: Span): boolean {
    const isInOrder = this.checkLevel(level, markers);
    const parent = this.parentAt(level);
    const isDefined = name !== undefined && isInOrder && this.isNameFree(parent, name, place);
    const section = new Section(name, isDefined && parent.isKept);
    if (isDefined) {
      parent.define(name, place, section.object);
      parent.firstSubsectionStart = Math.min(parent.firstSubsectionStart, place.start);
      if (level === 1) this.countTopSection(name, place);
    }
    if (section.isKept && !this.allowsEmpty) section.emptyAt = place;
    if (section.isKept) this.structure.sections.push({ name: name as string, level });
    this.open.push((this.current = section));
    this.isLevelKnown = true;
    return section.isKept;
  }

  /** Opens a dropped section for a header whose markers are faulty. */
  addUnreadableSection(likelyLevel: number): void {
    this.parentAt(Math.min(likelyLevel, this.open.length));
    this.open.push((this.current = new Section(undefined, false)));
    this.isLevelKnown = false;
  }

  closeAll(): void {
    this.parentAt(1);
  }

  /** After a line that could not be read, and that may have been meant as a member. */
  doubtEmptiness(): void {
    this.current.emptyAt = undefined;
  }

  /** After a line that may have been meant as a header. */
  doubtLevel(): void {
    this.isLevelKnown = false;
  }

  private addDuplicate(name: string, span: Span, first: Span, value: Value | undefined): boolean {
    const section = this.current;
    this.reporter.report(
      {
        code: CODES['duplicate-key'],
        span,
        variant: section.name === undefined ? 'root' : undefined,
        details: { name, section: section.name ?? '' },
        related: { span: first, message: 'already set' },
      },
      VERDICTS[this.onDuplicateKey],
    );
    const overwrites = this.onDuplicateKey.endsWith('overwrite') && value !== undefined;
    if (!overwrites) return false;
    if (section.has(name)) section.set(name, value);
    else section.define(name, span, value);
    return true;
  }

  private checkLevel(level: number, markers: Span): boolean {
    const previous = this.open.length - 1;
    if (level <= previous + 1) return true;
    if (this.isLevelKnown) {
      this.reporter.report({
        code: CODES['level-skipped'],
        span: markers,
        variant: previous === 0 ? 'first' : undefined,
        details: { level, previous, deepest: previous + 1 },
      });
    }
    return false;
  }

  /** Closes the sections at this level and deeper. Skipped levels are filled with dropped ones. */
  private parentAt(level: number): Section {
    const { open } = this;
    while (open.length > level) this.close(open.pop() as Section);
    open[open.length - 1].emptyAt = undefined;
    while (open.length < level) open.push(new Section(undefined, false));
    return open[level - 1];
  }

  private close({ name = '', emptyAt: span }: Section): void {
    if (span) this.reporter.report({ code: CODES['empty-section'], span, details: { name } });
  }

  private isNameFree(parent: Section, name: string, span: Span): boolean {
    const first = parent.placeOf(name);
    if (first === undefined) return true;
    const isSection = first.start >= parent.firstSubsectionStart;
    this.reporter.report({
      code: CODES[isSection ? 'duplicate-section' : 'name-collision'],
      span,
      details: { name },
      related: { span: first, message: isSection ? 'already defined' : 'already a member' },
    });
    return false;
  }

  private countTopSection(name: string, span: Span): void {
    if (this.hasTopSection) {
      this.reporter.report({ code: CODES['top-section-count'], span, details: { name } });
    }
    this.hasTopSection = true;
  }
}
