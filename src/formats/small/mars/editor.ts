import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import { appendLines, indentAt, insertLinesBefore } from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { replace, type TextEdit } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import type { Version } from './indicators';
import { Section, type Entry } from './listener';
import { ENTRY_DEPTH, entryLine, indicatorFor, sectionLines, spell } from './writer';

export class MarsEditor extends LineEditor {
  constructor(
    edited: Edited,
    private readonly version: Version,
  ) {
    super(edited);
  }

  override set(path: Path, value: Value): readonly TextEdit[] {
    return path.length > ENTRY_DEPTH
      ? this.rewriteAt(ENTRY_DEPTH, path, value)
      : super.set(path, value);
  }

  override delete(path: Path): readonly TextEdit[] {
    return path.length > ENTRY_DEPTH
      ? this.rewriteAt(ENTRY_DEPTH, path, undefined)
      : super.delete(path);
  }

  protected replaceValue(entry: Entry, value: Value, path: Path): TextEdit[] {
    const indicator = indicatorFor(value, this.version, path, entry.indicator);
    return [
      replace(entry.indicatorSpan, indicator.name),
      replace(entry.span, spell(value, indicator, path)),
    ];
  }

  protected override replaceName(node: Outline, name: string, path: Path): readonly TextEdit[] {
    const inEnder = node instanceof Section ? [replace(node.enderName, name)] : [];
    return [...super.replaceName(node, name, path), ...inEnder];
  }

  protected addEntry(parent: Outline, value: Value, path: Path): TextEdit[] {
    const { source, version } = this;
    if (!(parent instanceof Section))
      return [appendLines(source, sectionLines(String(path[0]), value, version))];
    const indent = indentAt(source, (parent.nodes.at(-1) ?? parent).span.start);
    return [
      insertLinesBefore(source, parent.enderName.start, [indent + entryLine(value, version, path)]),
    ];
  }
}
