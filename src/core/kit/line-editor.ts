import { valueAt, withValueAt } from '../data';
import type { Editor } from '../document';
import { appendLines, indentAt, insertLinesAfter, removeLines } from '../lines';
import { nearestIn, type Outline } from '../outline';
import type { Path } from '../path';
import type { Source, Span } from '../source';
import { replace, type TextEdit } from '../text-edit';
import type { Value } from '../values';
import { admitted, type Admit } from './admission';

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
  private readonly admit: Admit;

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
  /** Whether a line, without its indentation, is a comment, which then describes the entry below it. */
  protected abstract isComment(line: string): boolean;

  /** Judged from the first step that is new, since the parents to be made must be fit too. */
  stored(path: Path, value: Value): Value {
    const base = path.slice(0, this.knownSteps(path) + 1);
    const rest = path.slice(base.length);
    return valueAt(
      admitted(withValueAt(undefined, rest, value) as Value, this.admit, { base }),
      rest,
    ) as Value;
  }

  set(path: Path, value: Value): readonly TextEdit[] {
    const stored = this.stored(path, value);
    const known = this.knownSteps(path);
    if (known === path.length) return this.replaceValue(this.nodeAt(path), stored, path);
    const entry = withValueAt(undefined, path.slice(known + 1), stored) as Value;
    return this.addEntry(this.nodeAt(path.slice(0, known)), entry, path.slice(0, known + 1));
  }

  rename(path: Path, name: string): readonly TextEdit[] {
    this.stored([...path.slice(0, -1), name], valueAt(this.data, path) as Value);
    return this.replaceName(this.nodeAt(path), name, path);
  }

  delete(path: Path): readonly TextEdit[] {
    const { key, span } = this.nodeAt(path);
    return [
      this.removeWithComments({ start: Math.min((key ?? span).start, span.start), end: span.end }),
    ];
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- overrides need the path
  protected replaceName({ key }: Outline, name: string, _path: Path): readonly TextEdit[] {
    return [replace(key as Span, name)];
  }

  protected nodeAt(path: Path): Outline {
    return nearestIn(this.outline, path);
  }

  /** Removes the lines of a span, and the comments straight above them. */
  protected removeWithComments({ start, end }: Span): TextEdit {
    const { source } = this;
    let first = source.lineNumberAt(start);
    while (first > 1 && this.isComment(source.slice(source.line(first - 1)).trimStart())) first--;
    return removeLines(source, { start: source.line(first).start, end });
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
