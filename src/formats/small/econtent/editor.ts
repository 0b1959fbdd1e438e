import { valueAt, withoutEmpty, withValueAt } from '../../../core/data/access';
import { refuse } from '../../kit/write/admission';
import { Entries, type Items } from '../../kit/read/entries';
import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import {
  appendLines,
  insertLinesAfter,
  insertLinesBefore,
  removeLinesOnly,
  spaced,
} from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import type { Span } from '../../../core/text/source';
import { across } from '../../../core/text/spans';
import { mergeRemovals, replace, type TextEdit } from '../../../core/text/text-edit';
import { isValueObject, type Value } from '../../../core/data/value';
import { CODES } from './codes';
import { TEXT_KEY, type Tag } from './listener';
import { DEPTH, partLines, tagLines } from './writer';

export class EcontentEditor extends LineEditor {
  constructor(
    edited: Edited,
    private readonly tags: readonly Span[],
  ) {
    super(edited);
  }

  override rename(path: Path, name: string): readonly TextEdit[] {
    if (path.at(-1) === TEXT_KEY && path[0] === TEXT_KEY)
      refuse(CODES['unwritable-content'], path, 'text under another key than _');
    return super.rename(path, name);
  }

  override delete(path: Path): readonly TextEdit[] {
    if (path[0] !== TEXT_KEY) return this.removeTags(linesOfTag(this.nodeAt(path)));
    if (path.length === DEPTH.field)
      refuse(CODES['unwritable-content'], path, 'a segment without its label or its text');
    if (path.length === DEPTH.parts) return [this.replaceLines(this.nodeAt(path).span, [])];
    const partPath = path.slice(0, DEPTH.part);
    const block = valueAt(this.data, partPath);
    if (path.length === DEPTH.segment && (block as Value[]).length > 1)
      return this.rewriteAt(DEPTH.part, path, undefined);

    // Two texts that a block kept apart become one, with an empty line between them.
    const { nodes, values } = this.nodeAt<Items>([TEXT_KEY]);
    const index = path[1] as number;
    if (typeof values[index - 1] !== 'string' || typeof values[index + 1] !== 'string')
      return [this.replaceLines(nodes[index].span, [])];
    const between = { start: nodes[index - 1].span.end, end: nodes[index + 1].span.start };
    return [replace(between, ['', '', ...this.tagsWithin(between), ''].join(this.lineBreak))];
  }

  settled(path: Path, rest: Value): Value {
    const data = withoutEmpty(rest, path.slice(0, -1), () => true);
    const parts = valueAt(data, [TEXT_KEY]);
    const index = path[1] as number;
    if (
      path[0] !== TEXT_KEY ||
      !Array.isArray(parts) ||
      typeof parts[index - 1] !== 'string' ||
      typeof parts[index] !== 'string'
    )
      return data;
    return withValueAt(
      data,
      [TEXT_KEY],
      parts.toSpliced(index - 1, 2, `${parts[index - 1]}\n\n${parts[index]}`),
    ) as Value;
  }

  protected replaceValue(node: Outline, value: Value, path: Path): readonly TextEdit[] {
    if (path[0] === TEXT_KEY) return this.replaceContent(node, value, path);
    if (node instanceof Entries || isValueObject(value)) {
      const [first, ...others] = linesOfTag(node);
      const lines = tagLines(String(path[0]), value).join(this.lineBreak);
      return [replace(this.source.lineAt(first.span.start), lines), ...this.removeTags(others)];
    }
    const start = (node as Tag).key.end + '@'.length;
    const gap =
      node.span.end > node.span.start ? this.source.text.slice(start, node.span.start) : ' ';
    return [replace({ start, end: node.span.end }, value === '' ? '' : gap + value)];
  }

  protected override replaceName(node: Outline, name: string, path: Path): readonly TextEdit[] {
    if (!(node instanceof Entries)) return super.replaceName(node, name, path);
    return linesOfTag(node).map(({ group }) => replace(group as Span, name));
  }

  protected addEntry(parent: Outline, value: Value, path: Path): readonly TextEdit[] {
    const { source } = this;
    if (path[0] !== TEXT_KEY) {
      const lines = tagLines(path.join('|'), value);
      const last = this.tags.at(-1);
      return [last ? insertLinesAfter(source, last.end, lines) : appendLines(source, lines)];
    }
    if (path.length === DEPTH.parts)
      return [insertLinesBefore(source, source.start, spaced((value as Value[]).map(partLines)))];
    if (path.length > DEPTH.part) return this.rewriteAt(DEPTH.part, path, value);
    this.requireParts(path, value);
    return [insertLinesAfter(source, parent.span.end, ['', ...partLines(value)])];
  }

  private replaceContent({ span }: Outline, value: Value, path: Path): readonly TextEdit[] {
    if (path.length === DEPTH.parts)
      return [this.replaceLines(span, spaced((value as Value[]).map(partLines)))];
    if (path.length === DEPTH.segment) return this.rewriteAt(DEPTH.part, path, value);
    if (path.length === DEPTH.part) this.requireParts(path, value);
    else if (path.at(-1) !== TEXT_KEY) return [replace(span, value as string)];
    const lines = partLines(value);
    return [
      span.start === span.end
        ? insertLinesAfter(this.source, span.end, lines)
        : this.replaceLines(span, lines),
    ];
  }

  /** A part must also suit its neighbours. */
  private requireParts(path: Path, part: Value): void {
    this.admit(
      withValueAt(valueAt(this.data, [TEXT_KEY]), path.slice(1), part) as Value,
      [TEXT_KEY],
      () => {},
    );
  }

  /** The tags among the old lines are kept, after the new ones. */
  private replaceLines(span: Span, lines: readonly string[]): TextEdit {
    const kept = [...lines, ...this.tagsWithin(span)];
    return kept.length === 0
      ? removeLinesOnly(this.source, span)
      : replace(span, kept.join(this.lineBreak));
  }

  private tagsWithin({ start, end }: Span): string[] {
    return this.tags
      .filter((tag) => tag.start >= start && tag.end <= end)
      .map((tag) => this.source.slice(tag));
  }

  /** No empty line goes with them, since the text around may hold it. */
  private removeTags(tags: readonly Tag[]): TextEdit[] {
    return mergeRemovals(
      tags.map(({ key, span }) => removeLinesOnly(this.source, across(key, span))),
    );
  }
}

function linesOfTag(node: Outline): Tag[] {
  return (node instanceof Entries ? node.nodes : [node]) as Tag[];
}
