import type { Entries } from '../../kit/read/entries';
import { appendMember, removeMember } from '../../kit/edit/inline-members';
import { LineEditor } from '../../kit/edit/line-editor';
import { appendLines, appendParagraph, isBlankLine } from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { remove, replace, type TextEdit } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import { ENTRY_DEPTH, FIRST_LINE, groupLines, pairOf, spell } from './writer';

export class GamefileEditor extends LineEditor {
  override delete(path: Path): readonly TextEdit[] {
    const node = this.nodeAt(path);
    if (path.length > ENTRY_DEPTH) return [removeMember(this.nodeAt(path.slice(0, -1)), node)];
    if (path.length === ENTRY_DEPTH) return super.delete(path);
    // From the end of the line above, so that line 1 stays even if it is empty.
    const { source } = this;
    let [first, last] = [node.span.start, node.span.end].map((offset) =>
      source.lineNumberAt(offset),
    );
    if (last + 1 < source.lineCount) last++;
    else if (first > 2 && isBlankLine(source, first - 1)) first--;
    return [remove({ start: source.line(first - 1).end, end: source.line(last).end })];
  }

  protected override replacesSection(path: Path, value: Value): boolean {
    return path.length < ENTRY_DEPTH && super.replacesSection(path, value);
  }

  protected replaceValue({ span }: Outline, value: Value, path: Path): TextEdit[] {
    if (path.length >= ENTRY_DEPTH) return [replace(span, spell(value, path.length > ENTRY_DEPTH))];
    return [replace(span, groupLines(String(path[0]), value).join(this.lineBreak))];
  }

  protected override replaceName(node: Outline, name: string, path: Path): readonly TextEdit[] {
    return super.replaceName(node, path.length > ENTRY_DEPTH ? spell(name, true) : name, path);
  }

  protected addEntry(parent: Outline, value: Value, path: Path): TextEdit[] {
    const { source } = this;
    const step = path[path.length - 1];
    if (path.length > ENTRY_DEPTH) {
      const member = typeof step === 'number' ? spell(value, true) : pairOf(step, value);
      return [appendMember(source, parent, member, ',')];
    }
    if (path.length === ENTRY_DEPTH) {
      const last = (parent as Entries).nodes.at(-1);
      return [
        this.addBelow((last ?? parent).span, [
          step + this.separatorOf(last, '=') + spell(value, false),
        ]),
      ];
    }
    const lines = groupLines(String(step), value);
    const isEmpty = source.text.length === source.start;
    return [isEmpty ? appendLines(source, [FIRST_LINE, ...lines]) : appendParagraph(source, lines)];
  }
}
