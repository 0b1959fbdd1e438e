import type { Entries } from '../../kit/read/entries';
import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import { appendLines, appendParagraph, insertLinesBefore } from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { replace, type TextEdit } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import { sectionLines } from './writer';

export class VsmlEditor extends LineEditor {
  /** `line` is the number that a new entry or section is to have, if the caller chose one. */
  constructor(
    edited: Edited,
    private readonly line: number | undefined,
  ) {
    super(edited);
  }

  protected replaceValue({ span }: Outline, text: Value): TextEdit[] {
    return [replace(span, text as string)];
  }

  protected addEntry(parent: Outline, value: Value, path: Path): TextEdit[] {
    const name = String(path.at(-1));
    if (path.length === 1) {
      const lines = sectionLines(name, value);
      return [this.atChosenLine(lines) ?? appendParagraph(this.source, lines)];
    }
    const last = (parent as Entries).nodes.at(-1);
    const entry = `${name}${this.separatorOf(last, '=')}${value}`;
    return [this.atChosenLine([entry]) ?? this.addBelow(last?.span ?? parent.span, [entry])];
  }

  private atChosenLine(lines: readonly string[]): TextEdit | undefined {
    const { source, line } = this;
    if (line === undefined) return undefined;
    return line > source.lineCount
      ? appendLines(source, lines)
      : insertLinesBefore(source, source.line(line).start, lines);
  }
}
