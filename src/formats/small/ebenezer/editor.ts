import { T } from '../../../../generated/ebenezer/grammar';
import { valueAt, withValueAt } from '../../../core/data/access';
import { Items } from '../../kit/read/entries';
import { LineEditor } from '../../kit/edit/line-editor';
import { appendParagraph, indentAt, insertLinesBefore } from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { YiniError } from '../../../core/diagnostics/yini-error';
import type { Span } from '../../../core/text/source';
import { mergeRemovals, replace, type TextEdit } from '../../../core/text/text-edit';
import { isScalar, type Value } from '../../../core/data/value';
import { CODES } from './codes';
import { HEADER, isAlwaysList } from './known-sections';
import { Section, type Property } from './listener';
import { letterFor, linesOf } from './writer';

export class EbenezerEditor extends LineEditor {
  override rename(path: Path, name: string): readonly TextEdit[] {
    requireNotHeader(path);
    return super.rename(path, name);
  }

  override delete(path: Path): readonly TextEdit[] {
    requireNotHeader(path);
    return mergeRemovals(
      occurrencesOf(this.nodeAt(path)).map((section) => this.removeLinesOf(section)),
    );
  }

  /** A list of sections that is down to none is absent, and down to one may be an object. */
  settled(path: Path, rest: Value): Value {
    const listPath = path.slice(0, -1);
    const list = valueAt(rest, listPath);
    const shortest = isAlwaysList(String(listPath.at(-1))) ? 1 : 2;
    return Array.isArray(list) && list.length < shortest
      ? (withValueAt(rest, listPath, list[0]) as Value)
      : rest;
  }

  /** A list is a section that stands several times. */
  protected override replacesSection(path: Path, value: Value): boolean {
    return !isScalar(valueAt(this.data, path)) && isScalar(value);
  }

  protected replaceValue(node: Outline, value: Value, path: Path): readonly TextEdit[] {
    if (node instanceof Items || node instanceof Section || typeof value === 'object') {
      const [first, ...others] = occurrencesOf(node);
      const { start } = this.source.lineAt(first.span.start);
      const lines = this.indented(first.span, linesOf(value, namesOf(path)));
      const removals = mergeRemovals(others.map((section) => this.removeLinesOf(section)));
      return [replace({ start, end: first.span.end }, lines.join(this.lineBreak)), ...removals];
    }
    const { letter, key, span } = node as Property;
    const stillFits =
      letter.type === T.FLOAT_TYPE
        ? typeof value === 'number'
        : letter.type === T.INTEGER_TYPE && Number.isSafeInteger(value);
    const gap = value === '' ? '' : this.separatorOf(node, ' ');
    return [
      ...(stillFits ? [] : [replace(letter, letterFor(value, path))]),
      replace({ start: key.end, end: span.end }, gap + value),
    ];
  }

  protected override replaceName(node: Outline, name: string): readonly TextEdit[] {
    return occurrencesOf(node).map(({ key }) => replace(key as Span, name));
  }

  protected addEntry(parent: Outline, value: Value, path: Path): TextEdit[] {
    const lines = linesOf(value, namesOf(path));
    if (parent === this.outline) return [appendParagraph(this.source, lines)];
    if (parent instanceof Items) {
      const { span } = parent.nodes[parent.nodes.length - 1];
      return [this.addBelow(span, path.length === 2 ? ['', ...lines] : lines)];
    }
    const { lastProperty, key, span } = parent as Section;
    if (typeof value !== 'object') return [this.addBelow(lastProperty?.span ?? key, lines)];
    return [
      insertLinesBefore(this.source, span.end, this.indented(lastProperty?.span ?? span, lines)),
    ];
  }

  private indented(like: Span, lines: string[]): string[] {
    const indent = indentAt(this.source, like.start);
    return lines.map((line) => line && indent + line);
  }
}

function occurrencesOf(node: Outline): Outline[] {
  return node instanceof Items ? node.nodes : [node];
}

function namesOf(path: Path): Path {
  return path.filter((step) => typeof step === 'string');
}

function requireNotHeader(path: Path): void {
  if (path.length === 1 && path[0] === HEADER)
    throw new YiniError(CODES['header-count'], { path, variant: 'removed' });
}
