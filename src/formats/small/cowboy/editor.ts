import { refuse } from '../../kit/write/admission';
import { LineEditor } from '../../kit/edit/line-editor';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { startOfNextLine } from '../../../core/text/spans';
import { insert, remove, replace, type TextEdit } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { spell } from './writer';

export class RecordEditor extends LineEditor {
  protected replaceValue({ span }: Outline, value: Value): TextEdit[] {
    return [replace(span, spell(value))];
  }

  protected addEntry(_parent: Outline, value: Value, [key]: Path): TextEdit[] {
    return [this.addBelow(undefined, [`${key}:${spell(value)}`])];
  }
}

/** Empty lines are data here, and a last one exists only through its line break. */
export class ProseEditor extends LineEditor {
  override delete(path: Path): readonly TextEdit[] {
    if (path.length === 1)
      refuse(CODES['unwritable-shape'], path, 'a text document without its text');
    const { start } = this.nodeAt(path).span;
    return [remove({ start, end: startOfNextLine(this.source.text, start) })];
  }

  protected replaceValue({ span }: Outline, value: Value): TextEdit[] {
    if (Array.isArray(value)) return [replace(span, ['', ...value, ''].join(this.lineBreak))];
    const isLastAndEmpty = value === '' && span.end === this.source.text.length;
    return [replace(span, isLastAndEmpty ? this.lineBreak : (value as string))];
  }

  protected addEntry(_parent: Outline, line: Value): TextEdit[] {
    const { length } = this.source.text;
    const isEnded = this.source.lineAt(length).start === length;
    return [insert(length, (isEnded ? '' : this.lineBreak) + line + this.lineBreak)];
  }
}
