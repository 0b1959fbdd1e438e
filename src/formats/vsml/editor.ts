import type { Entries } from '../../core/kit/entries';
import { LineEditor } from '../../core/kit/line-editor';
import { appendParagraph } from '../../core/lines';
import type { Outline } from '../../core/outline';
import type { Path } from '../../core/path';
import { replace, type TextEdit } from '../../core/text-edit';
import type { Value } from '../../core/values';
import { sectionLines } from './writer';

export class VsmlEditor extends LineEditor {
  protected readonly commentMarks = ['#'];

  protected replaceValue({ span }: Outline, text: Value): TextEdit[] {
    return [replace(span, text as string)];
  }

  protected addEntry(parent: Outline, value: Value, path: Path): TextEdit[] {
    const name = String(path.at(-1));
    if (path.length === 1) return [appendParagraph(this.source, sectionLines(name, value))];
    const last = (parent as Entries).nodes.at(-1);
    const entry = `${name}${this.separatorOf(last, '=')}${value}`;
    return [this.addBelow(last?.span ?? parent.span, [entry])];
  }
}
