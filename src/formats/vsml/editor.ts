import type { Entries } from '../../core/kit/entries';
import { LineEditor } from '../../core/kit/line-editor';
import { appendParagraph } from '../../core/lines';
import type { Outline } from '../../core/outline';
import type { Path } from '../../core/path';
import { replace, type TextEdit } from '../../core/text-edit';
import type { Value } from '../../core/values';
import { sectionLines } from './writer';

export class VsmlEditor extends LineEditor {
  protected replaceValue({ span }: Outline, text: Value): TextEdit[] {
    return [replace(span, text as string)];
  }

  protected addEntry(parent: Outline, value: Value, path: Path): TextEdit[] {
    const name = String(path.at(-1));
    if (path.length === 1) return [appendParagraph(this.source, sectionLines(name, value))];
    const last = (parent as Entries).nodes.at(-1);
    const equals =
      last?.key && last.span.end > last.span.start
        ? this.source.text.slice(last.key.end, last.span.start)
        : '=';
    return [this.addBelow(last?.span ?? parent.span, [`${name}${equals}${value}`])];
  }

  protected isComment(line: string): boolean {
    return line.startsWith('#');
  }
}
