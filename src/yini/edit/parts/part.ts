import type { Value } from '../../../core/data/value';

export type Habit = 'quote' | 'step';

/**
 * A header or a member, to the end of its line, with all that stands above it since the one before.
 * What follows the last of them is the tail. The root is a section with no text.
 */
export class Part {
  /** How many sections it lies in, the root included. */
  readonly level: number;
  /** The text that it was read from, and where it stands in that. */
  origin = '';
  start = 0;
  end = 0;
  /** False for a duplicate that is not in the data. */
  isDefined = true;
  /** The habit that a member's value may show, by its type, until it is found not to. */
  habit: Habit | undefined = undefined;
  isHabitSure = false;
  /** A section's members and subsections, once one was looked for. That sets their next two fields. */
  children: Map<string, Part> | undefined = undefined;
  /** Undefined again for an edited section, until its data is asked for. */
  value: Value | undefined = undefined;
  /** Whether its section has the name twice. */
  hasNamesake = false;

  constructor(
    readonly kind: 'section' | 'member' | 'tail',
    readonly name: string,
    /** The root and the tail have none. */
    public parent: Part | undefined,
    /** Its place among the parts of the text. That of the root is -1. */
    public index: number,
  ) {
    this.level = parent ? parent.level + 1 : 0;
  }

  get text(): string {
    return this.origin.slice(this.start, this.end);
  }

  placeAt(origin: string, start: number, end: number): void {
    this.origin = origin;
    this.start = start;
    this.end = end;
  }

  /** The section that a header of some level belongs to, if it follows this section's members. */
  enclosing(level: number): Part {
    return this.parent && this.level >= level ? this.parent.enclosing(level) : this;
  }
}

/** Parts that still stand as they were read are copied as one run. */
export function textOf(parts: readonly Part[]): string {
  const runs: string[] = [];
  let first = 0;
  parts.forEach(({ origin, end }, index) => {
    const next: Part | undefined = parts[index + 1];
    if (next?.start === end && next.origin === origin) return;
    runs.push(origin.slice(parts[first].start, end));
    first = index + 1;
  });
  return runs.join('');
}
