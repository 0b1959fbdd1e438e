import { T } from '../../../../generated/eve/grammar';
import { valueAt } from '../../../core/data/access';
import { appendMember, removeMember, wholeOf } from '../../kit/edit/inline-members';
import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import {
  appendParagraph,
  indentAt,
  insertLinesBefore,
  removeLinesOnly,
} from '../../../core/text/lines';
import { CONVERT_CODES, type DataFault } from '../../../core/diagnostics/yini-error';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import { across } from '../../../core/text/spans';
import { replace, type TextEdit } from '../../../core/text/text-edit';
import { keysOf, type Value, type ValueObject } from '../../../core/data/value';
import { Block, type Statement } from './listener';
import {
  blockLines,
  depthInBlock,
  INDENT,
  kindFor,
  needsLaterEdition,
  spell,
  spellName,
  statementOf,
} from './writer';

export class EveEditor extends LineEditor {
  /** `isLater` says whether the file uses the later edition. */
  constructor(
    edited: Edited,
    private readonly isLater: boolean,
  ) {
    super(edited);
  }

  override set(path: Path, value: Value): readonly TextEdit[] {
    return this.isInModifiedList(path)
      ? this.rewriteAt(path.length - 1, path, value)
      : super.set(path, value);
  }

  override delete(path: Path): readonly TextEdit[] {
    const node = this.nodeAt<Statement>(path);
    if (depthInBlock(path) > 1) return [removeMember(this.nodeAt(path.slice(0, -1)), node)];
    return node.modifier
      ? [removeLinesOnly(this.source, across(node.modifier, node.span))]
      : super.delete(path);
  }

  /** Names the first flag, if what stands at a path needs the edition whose parser drops flags. */
  misreadingsAt(path: Path): DataFault[] {
    const { data } = this;
    const isBlock = depthInBlock(path) === 0;
    const statement = path.slice(0, Array.isArray(data) ? 2 : 1);
    const value = valueAt(data, statement);
    if (!this.isLater || value === undefined) return [];
    if (!isBlock && !needsLaterEdition([String(statement.at(-1)), value])) return [];
    const blocks: Path[] = Array.isArray(data) ? data.map((_, index) => [index]) : [[]];
    const flag = blocks
      .flatMap((block) => keysOf(valueAt(data, block) as ValueObject).map((key) => [...block, key]))
      .find((each) => this.nodeAt<Statement>(each).key.type === T.FLAG_NAME);
    return flag ? [{ code: CONVERT_CODES['lossy-value'], variant: 'flag', path: flag }] : [];
  }

  /** A file of one block is that object. */
  settled(_path: Path, rest: Value): Value {
    return Array.isArray(rest) && rest.length === 1 ? rest[0] : rest;
  }

  /** A modifier goes, so that the value reads back as it was given. */
  protected replaceValue(node: Outline, value: Value, path: Path): TextEdit[] {
    const { key, span, modifier } = node as Statement;
    const spelt = spell(value, this.quoteAt(span.start));
    if (depthInBlock(path) > 1) return [replace(span, spelt)];
    const name = String(path.at(-1));
    const keepsKind =
      key.type === kindFor(name, value) || (key.type === T.STRING && value !== null);
    return [
      ...(modifier ? [removeLinesOnly(this.source, modifier)] : []),
      keepsKind
        ? replace(span, spelt)
        : replace(wholeOf(node), statementOf(name, value, this.isLater)),
    ];
  }

  protected override replaceName(node: Outline, name: string, path: Path): readonly TextEdit[] {
    const { key } = node as Statement;
    const value = valueAt(this.data, path) as Value;
    if (key.type !== T.STRING && key.type !== kindFor(name, value))
      return [replace(wholeOf(node), statementOf(name, value, this.isLater))];
    return [replace(key, spellName(name, key.type, this.quoteAt(key.start)))];
  }

  protected addEntry(parent: Outline, value: Value, path: Path): TextEdit[] {
    const { source } = this;
    if (depthInBlock(path) === 0) return [appendParagraph(source, blockLines(value, true))];
    if (!(parent instanceof Block)) return [appendMember(source, parent, spell(value))];
    const last = parent.nodes.at(-1);
    const indent = last
      ? indentAt(source, last.key.start)
      : indentAt(source, parent.span.start) + INDENT;
    return [
      insertLinesBefore(source, parent.closer.start, [
        indent + statementOf(String(path.at(-1)), value, this.isLater),
      ]),
    ];
  }

  private isInModifiedList(path: Path): boolean {
    return (
      depthInBlock(path) === 2 && this.nodeAt<Statement>(path.slice(0, -1)).modifier !== undefined
    );
  }

  private quoteAt(offset: number): string {
    return this.source.text[offset] === '"' ? '"' : "'";
  }
}
