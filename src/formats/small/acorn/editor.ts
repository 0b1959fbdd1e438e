import { valueAt, withoutEmpty, withValueAt } from '../../../core/data/access';
import { refuse } from '../../kit/write/admission';
import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import { appendLines, indentAt, insertLinesAfter, removeLinesOnly } from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { mergeRemovals, replace, type TextEdit } from '../../../core/text/text-edit';
import { objectFrom, type Value, type ValueObject } from '../../../core/data/value';
import { isInItem } from './admission';
import { CODES } from './codes';
import {
  type AcornObject,
  ARGUMENT,
  CHILDREN,
  HEADER,
  ID,
  type Container,
  type Member,
  type Node,
  type Place,
} from './nodes';
import { INDENT } from './syntax';
import { AcornLines } from './writer';

export class AcornEditor extends LineEditor {
  constructor(
    edited: Edited,
    private readonly isIndented: boolean,
  ) {
    super(edited);
  }

  override set(path: Path, value: Value): readonly TextEdit[] {
    const isOnOpener =
      isPartOfOpener(path) && this.nodeAt<AcornObject>(path.slice(0, -1)).isElement;
    return isOnOpener ? this.rewriteOpener(path, this.stored(path, value)) : super.set(path, value);
  }

  override rename(path: Path, name: string): readonly TextEdit[] {
    if ([name, String(path.at(-1))].some((key) => key.startsWith('$')))
      refuse(CODES['unwritable-key'], path, 'a $ key under another name');
    return super.rename(path, name);
  }

  override delete(path: Path): readonly TextEdit[] {
    if (path[0] === HEADER)
      refuse(CODES['unwritable-key'], path, 'the indented form without its header');
    if (isPartOfOpener(path)) return this.rewriteOpener(path, undefined);
    return this.removePlaces(this.nodeAt<Node>(path).places);
  }

  /** What has no line of its own goes with its last member: an item, `$children`, a dotted object. */
  settled(path: Path, rest: Value): Value {
    return withoutEmpty(
      rest,
      path.slice(0, -1),
      (emptied) => this.nodeAt<Container>(emptied).block === undefined,
    );
  }

  protected replaceValue(outline: Outline, value: Value, path: Path): readonly TextEdit[] {
    if (path[0] === HEADER) return [replace(outline.span, value as string)];
    const [{ word, member }, ...others] = (outline as Node).places;
    const indent = indentAt(this.source, member.start);
    const step = path[path.length - 1];
    const isNameless = typeof step === 'number' || step === CHILDREN;
    const { lines } = isNameless
      ? this.writer().items(step === CHILDREN ? (value as Value[]) : [value], indent)
      : this.writer().member('', value, indent, isInItem(path));
    const start = isNameless ? member.start - indent.length : word.end;
    return [
      replace({ start, end: this.source.lineAt(member.end).end }, lines.join(this.lineBreak)),
      ...this.removePlaces(others),
    ];
  }

  protected override replaceName(node: Outline, name: string): readonly TextEdit[] {
    return (node as Node).places.map(({ word }) => replace(word, name));
  }

  protected addEntry(outline: Outline, value: Value, path: Path): readonly TextEdit[] {
    const { source } = this;
    const parent = outline as Container;
    const step = path[path.length - 1];
    if (isInItem(path)) refuse(CODES['unwritable-item'], path, 'an item with a second member');
    if (isPartOfOpener(path)) refuse(CODES['unwritable-key'], path, `${step} outside an element`);
    const linesAt = (indent: string): string[] =>
      (typeof step === 'number'
        ? this.writer().items([value], indent)
        : this.writer().members(objectFrom([[step, value]]), indent)
      ).lines;
    if (parent === this.outline) return [appendLines(source, linesAt(''))];

    const { block } = parent;
    if (block) {
      const indent = block.last
        ? indentAt(source, block.last.start)
        : indentAt(source, block.start) + INDENT;
      return [insertLinesAfter(source, block.last?.end ?? block.headEnd, linesAt(indent))];
    }
    const { word, member } = parent.places[parent.places.length - 1];
    const indent = indentAt(source, member.start);
    if (typeof step === 'number') return [insertLinesAfter(source, member.end, linesAt(indent))];
    // In a list, one more dotted line would be one more item.
    const itemDepth = path.findLastIndex((each) => typeof each === 'number') + 1;
    const item = this.nodeAt<Node>(path.slice(0, itemDepth));
    if (item.places[0]?.member === member) return this.rewriteAt(itemDepth, path, value);
    const dotted = `${indent}${source.text.slice(member.start, word.end)}.`;
    const head = step === CHILDREN ? dotted.slice(0, -1) : dotted + step;
    return [
      insertLinesAfter(
        source,
        member.end,
        this.writer().member(head, step === CHILDREN ? { [step]: value } : value, indent).lines,
      ),
    ];
  }

  private writer(): AcornLines {
    return new AcornLines(this.isIndented);
  }

  private rewriteOpener(path: Path, value: Value | undefined): TextEdit[] {
    const elementPath = path.slice(0, -1);
    const element = withValueAt(
      valueAt(this.data, elementPath),
      path.slice(-1),
      value,
    ) as ValueObject;
    const { nameEnd, headEnd } = this.nodeAt<AcornObject>(elementPath).block as Member;
    return [
      replace(
        { start: nameEnd, end: headEnd },
        this.writer().member('', element, '', true).lines[0],
      ),
    ];
  }

  private removePlaces(places: readonly Place[]): TextEdit[] {
    return mergeRemovals(places.map(({ member }) => removeLinesOnly(this.source, member)));
  }
}

function isPartOfOpener(path: Path): boolean {
  return path.at(-1) === ID || path.at(-1) === ARGUMENT;
}
