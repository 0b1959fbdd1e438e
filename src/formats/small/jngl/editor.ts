import { WORDS } from '../../../../generated/jngl/meanings';
import { appendMember, removeMember, wholeOf } from '../../kit/edit/inline-members';
import { LineEditor } from '../../kit/edit/line-editor';
import {
  appendLines,
  indentAt,
  insertLinesAfter,
  removeLinesOnly,
  startsLine,
} from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import type { Span } from '../../../core/text/source';
import { insert, remove, replace, type TextEdit } from '../../../core/text/text-edit';
import { isScalar, objectFrom, type Value } from '../../../core/data/value';
import { isCollection, JnglList, type Collection, type Node } from './nodes';
import { blockLines, INDENT, isBlock, spell, spellKey } from './writer';

export class JnglEditor extends LineEditor {
  override delete(path: Path): readonly TextEdit[] {
    const parentPath = path.slice(0, -1);
    const parent = this.nodeAt<Collection>(parentPath);
    const node = this.nodeAt<Node>(path);
    if (parent.isBracketed) {
      const span = { start: wholeOf(node).start, end: (node.comma ?? node.span).end };
      if (this.hasOwnLines(span)) return [removeLinesOnly(this.source, span)];
      const withGap = removeMember(parent, node);
      const gaps =
        this.source.text.slice(withGap.start, span.start) +
        this.source.text.slice(span.end, withGap.end);
      const hasComment = WORDS.COMMENT_MARK.some((mark) => gaps.includes(mark));
      return [hasComment ? remove(span) : withGap];
    }
    if (parent.nodes.length === 1)
      return this.replaceValue(parent, parent instanceof JnglList ? [] : {});
    const span = { start: (node.key ?? (node.mark as Span)).start, end: node.span.end };
    if (startsLine(this.source, span.start)) return [removeLinesOnly(this.source, span)];
    // It shares its line with a dash, so what follows moves up beside that.
    const rest = /\S/g;
    rest.lastIndex = this.source.lineAt(span.end).end;
    return [
      remove({ start: span.start, end: (rest.exec(this.source.text) as RegExpExecArray).index }),
    ];
  }

  /** An object in brackets, or in a list, is a value like any other. */
  protected override replacesSection(path: Path, value: Value): boolean {
    const { key, isBracketed } = this.nodeAt<Collection>(path);
    return key !== undefined && !isBracketed && super.replacesSection(path, value);
  }

  protected replaceValue(node: Node, value: Value): TextEdit[] {
    const { source } = this;
    const { mark, span, key } = node;
    const isBracketed = isCollection(node) && node.isBracketed;
    // A bracket may stand on the line below its mark, but a scalar may not.
    if (mark === undefined || (isBracketed && !isScalar(value)))
      return [replace(span, spell(value))];

    // The old value has a part beside its mark, or lines below that, or as text both.
    const markLineEnd = source.lineAt(mark.start).end;
    const isBeside = span.start < markLineEnd;
    const isText = source.text[span.start] === '|';
    const beside = {
      start: mark.end,
      end: !isBeside ? mark.end : isText ? span.start + 1 : span.end,
    };
    const below = { start: source.lineAt(beside.end).end, end: source.lineAt(span.end).end };
    const indent = this.columnOf((key ?? mark).start) + INDENT;
    if (!isBlock(value)) {
      const gap = isBeside ? source.text.slice(mark.end, span.start) : ' ';
      return [replace(beside, gap + spell(value)), remove(below)];
    }
    if (key === undefined)
      return [replace(beside, blockLines(value, indent, ' ').join(this.lineBreak)), remove(below)];
    return [
      remove(beside),
      replace(below, ['', ...blockLines(value, indent)].join(this.lineBreak)),
    ];
  }

  protected override replaceName(node: Outline, name: string, path: Path): readonly TextEdit[] {
    return super.replaceName(node, spellKey(name), path);
  }

  protected addEntry(outline: Outline, value: Value, path: Path): TextEdit[] {
    const { source } = this;
    const parent = outline as Collection;
    const step = path[path.length - 1];
    const last = parent.nodes.at(-1);
    if (!parent.isBracketed) {
      const member = typeof step === 'number' ? [value] : objectFrom([[step, value]]);
      if (last === undefined) return [appendLines(source, blockLines(member, ''))];
      return [
        insertLinesAfter(
          source,
          last.span.end,
          blockLines(member, this.columnOf(parent.span.start)),
        ),
      ];
    }
    const member = typeof step === 'number' ? spell(value) : `${spellKey(step)}: ${spell(value)}`;
    const span = last && { start: wholeOf(last).start, end: (last.comma ?? last.span).end };
    if (!span || !this.hasOwnLines(span)) return [appendMember(source, parent, member)];
    const line = indentAt(source, span.start) + member + (last.comma ? ',' : '');
    return [
      ...(last.comma ? [] : [insert(span.end, ',')]),
      insertLinesAfter(source, span.end, [line]),
    ];
  }

  private hasOwnLines({ start, end }: Span): boolean {
    const after = this.source.slice({ start: end, end: this.source.lineAt(end).end }).trimStart();
    const endsLine = after === '' || WORDS.COMMENT_MARK.some((mark) => after.startsWith(mark));
    return startsLine(this.source, start) && endsLine;
  }

  private columnOf(offset: number): string {
    return ' '.repeat(offset - this.source.lineAt(offset).start);
  }
}
