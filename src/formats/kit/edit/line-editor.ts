import { nestedAt, valueAt, withValueAt } from '../../../core/data/access';
import { EDIT_CODES, YiniError } from '../../../core/diagnostics/yini-error';
import type { Editor } from '../../../core/editing/opened';
import {
  appendLines,
  indentAt,
  insertLinesAfter,
  lineBreakOf,
  removeLines,
  removeLinesOnly,
} from '../../../core/text/lines';
import { nearestIn, type Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import type { Source, Span } from '../../../core/text/source';
import { replace, type TextEdit } from '../../../core/text/text-edit';
import { isValueObject, type Value } from '../../../core/data/value';
import { admitted, type Admit } from '../write/admission';
import { Entries } from '../read/entries';
import { wholeOf } from './inline-members';

export interface Edited {
  readonly source: Source;
  readonly data: Value;
  readonly outline: Outline;
  readonly admit: Admit;
}

/**
 * Edits a format that has an entry to a line. A subclass says how things are spelt, and overrides
 * an operation where its format needs more.
 */
export abstract class LineEditor implements Editor {
  protected readonly source: Source;
  protected readonly data: Value;
  protected readonly outline: Outline;
  protected readonly admit: Admit;

  constructor({ source, data, outline, admit }: Edited) {
    this.source = source;
    this.data = data;
    this.outline = outline;
    this.admit = admit;
  }

  /** The edits that give the existing entry at a path another value. */
  protected abstract replaceValue(node: Outline, value: Value, path: Path): readonly TextEdit[];
  /** The edits that add an entry to a parent that exists. The last step of the path is the new one. */
  protected abstract addEntry(parent: Outline, value: Value, path: Path): readonly TextEdit[];

  /** Judged from the first step that is new, since the parents to be made must be fit too. */
  stored(path: Path, value: Value): Value {
    const base = path.slice(0, this.knownSteps(path) + 1);
    const rest = path.slice(base.length);
    return valueAt(admitted(nestedAt(rest, value), this.admit, { base }), rest) as Value;
  }

  set(path: Path, value: Value): readonly TextEdit[] {
    const stored = this.stored(path, value);
    const known = this.knownSteps(path);
    if (known === path.length && this.replacesSection(path, stored))
      throw new YiniError(EDIT_CODES['not-editable'], { path, variant: 'section' });
    if (known === path.length) return this.replaceValue(this.nodeAt(path), stored, path);
    const entry = nestedAt(path.slice(known + 1), stored);
    return this.addEntry(this.nodeAt(path.slice(0, known)), entry, path.slice(0, known + 1));
  }

  rename(path: Path, name: string): readonly TextEdit[] {
    this.stored([...path.slice(0, -1), name], valueAt(this.data, path) as Value);
    return this.replaceName(this.nodeAt(path), name, path);
  }

  delete(path: Path): readonly TextEdit[] {
    return [this.removeLinesOf(this.nodeAt(path))];
  }

  /** Every object counts as a section, unless the format says that this one is written as a value. */
  protected replacesSection(path: Path, value: Value): boolean {
    return isValueObject(valueAt(this.data, path)) && !isValueObject(value);
  }

  protected replaceName({ key }: Outline, name: string, _path: Path): readonly TextEdit[] {
    return [replace(key as Span, name)];
  }

  /** Writes a whole value anew, `depth` steps down, for a change somewhere inside it. */
  protected rewriteAt(depth: number, path: Path, value: Value | undefined): readonly TextEdit[] {
    const whole = path.slice(0, depth);
    const changed = withValueAt(valueAt(this.data, whole), path.slice(depth), value);
    return this.set(whole, changed as Value);
  }

  protected get lineBreak(): string {
    return lineBreakOf(this.source.text);
  }

  protected nodeAt<Node extends Outline = Outline>(path: Path): Node {
    return nearestIn(this.outline, path) as Node;
  }

  /** Comments stay. A section also takes an empty line that would then stand beside another. */
  protected removeLinesOf(node: Outline): TextEdit {
    const span = wholeOf(node);
    const isSection = node instanceof Entries;
    return (isSection ? removeLines : removeLinesOnly)(this.source, span);
  }

  /** What stands between the name and the value of an entry, for a new neighbour to copy. */
  protected separatorOf(entry: Outline | undefined, usual: string): string {
    if (entry?.key === undefined || entry.span.end === entry.span.start) return usual;
    return this.source.text.slice(entry.key.end, entry.span.start);
  }

  /** Adds lines below a neighbour and indented like it, or with none at the end of the file. */
  protected addBelow(neighbour: Span | undefined, lines: readonly string[]): TextEdit {
    if (neighbour === undefined) return appendLines(this.source, lines);
    const indent = indentAt(this.source, neighbour.start);
    return insertLinesAfter(
      this.source,
      neighbour.end,
      lines.map((line) => line && indent + line),
    );
  }

  /** How many steps of a path exist. */
  private knownSteps(path: Path): number {
    let steps = path.length;
    while (steps > 0 && valueAt(this.data, path.slice(0, steps)) === undefined) steps--;
    return steps;
  }
}
