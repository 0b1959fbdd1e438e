import type { Entries } from '../../kit/read/entries';
import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import {
  appendLines,
  appendParagraph,
  insertLinesBefore,
  removeLinesOnly,
} from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { replace, type TextEdit } from '../../../core/text/text-edit';
import { valuesIn, withValueAt } from '../../../core/data/access';
import { EDIT_CODES, YiniError } from '../../../core/diagnostics/yini-error';
import type { Plan } from '../../../core/editing/opened';
import { isValueObject, keysOf, type Value } from '../../../core/data/value';
import { sectionLines } from './writer';

export class VsmlEditor extends LineEditor {
  /** `line` is the number that a new entry or section is to have, or that is to go, if the caller chose one. */
  constructor(
    edited: Edited,
    private readonly line: number | undefined,
  ) {
    super(edited);
  }

  /** Any line goes, but not the header of entries, which would fall to the section above. */
  deleteChosenLine(): Plan | undefined {
    const { source, data, line } = this;
    if (line === undefined) return undefined;
    const isEmpty = source.text.length === source.start;
    const lines = isEmpty ? 0 : source.lineNumberAt(source.text.length - 1);
    if (line > lines)
      throw new YiniError(EDIT_CODES['missing-path'], {
        variant: 'line',
        details: { line, lines },
      });
    const edits = [removeLinesOnly(source, source.line(line))];
    const [path, value] =
      [...valuesIn(data)].find(
        ([each]) => source.lineNumberAt(this.nodeAt(each).span.start) === line,
      ) ?? [];
    if (path === undefined) return [edits, data];
    if (isValueObject(value) && keysOf(value).length > 0) {
      const refused = new YiniError(EDIT_CODES['not-editable'], { path, variant: 'header' });
      throw refused.within({ source, outline: this.outline });
    }
    return [edits, withValueAt(data, path, undefined)];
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
