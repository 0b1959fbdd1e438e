import { valueAt, withoutEmpty } from '../../../core/data/access';
import { LineEditor, type Edited } from '../../kit/edit/line-editor';
import {
  appendLines,
  indentAt,
  insertLinesAfter,
  insertLinesBefore,
  isBlankLine,
  removeLines,
  removeLinesOnly,
} from '../../../core/text/lines';
import type { Outline } from '../../../core/editing/outline';
import type { Path } from '../../../core/data/path';
import type { Span } from '../../../core/text/source';
import { mergeRemovals, replace, type TextEdit } from '../../../core/text/text-edit';
import { isValueObject, type Value } from '../../../core/data/value';
import { Section, type JsinfListener, type Setting } from './listener';
import { spell, type JsinfWriter } from './writer';

export class JsinfEditor extends LineEditor {
  constructor(
    edited: Edited,
    private readonly read: Pick<JsinfListener, 'textStarts' | 'hasOpenFence'>,
    private readonly writer: JsinfWriter,
  ) {
    super(edited);
  }

  override set(path: Path, value: Value): readonly TextEdit[] {
    return this.isItem(path)
      ? this.rewriteAt(path.length - 1, path, value)
      : super.set(path, value);
  }

  override delete(path: Path): readonly TextEdit[] {
    if (this.isItem(path)) return this.rewriteAt(path.length - 1, path, undefined);
    const node = this.nodeAt(path);
    if (node instanceof Section)
      return mergeRemovals(
        node.stretches.map(({ header, end }) =>
          removeLines(this.source, { start: header.start, end }),
        ),
      );
    return mergeRemovals(settingsOf(node).map((setting) => this.removeSetting(setting)));
  }

  /** A section that only the headers of its sub-sections named goes with the last of them. */
  settled(path: Path, rest: Value): Value {
    return withoutEmpty(rest, path.slice(0, -1), (emptied) => {
      const node = this.nodeAt(emptied);
      return node instanceof Section && node.anchor === undefined;
    });
  }

  protected replaceValue(node: Outline, value: Value, path: Path): readonly TextEdit[] {
    if (node instanceof Section || isValueObject(value)) {
      const removals = this.delete(path);
      const end = this.source.text.trimEnd().length;
      const isFenceLeft = this.read.hasOpenFence && removals.every((removal) => removal.end < end);
      return [
        ...removals,
        ...this.addEntry(this.nodeAt(path.slice(0, -1)), value, path, isFenceLeft),
      ];
    }
    const { kind, key, span, lines } = node as Setting;
    const name = String(path.at(-1));
    const { writer } = this;
    if (key && !(writer.isFenced(name, value) && !writer.fitsEntry(value as string))) {
      const isOnItsLine = span.start < span.end && this.source.lineAt(key.start).end > span.start;
      const equals = isOnItsLine ? this.separatorOf(node, '') : ' = ';
      const text = value === '' ? equals.trimEnd() : equals + spell(value);
      return [this.replaceLines({ start: key.end, end: lines.end }, text.split('\n'))];
    }
    if (typeof value !== 'string' || key)
      return [this.replaceLines(lines, writer.settingLines(name, value))];
    const staysFree = kind === 'text' && writer.fitsFreeText(value);
    return [this.replaceLines(lines, staysFree ? value.split('\n') : writer.blockLines(value))];
  }

  protected override replaceName(node: Outline, name: string, path: Path): readonly TextEdit[] {
    if (node instanceof Section)
      return node.stretches.map(({ parts }) => replace(parts[path.length - 1], name));
    // Free text and blocks spell no key, so they become entries.
    return settingsOf(node).map((setting) => {
      if (setting.key) return replace(setting.key, name);
      if (setting !== node) return this.removeSetting(setting);
      return this.replaceLines(
        setting.lines,
        this.writer.settingLines(name, valueAt(this.data, path) as Value),
      );
    });
  }

  protected addEntry(
    parent: Outline,
    value: Value,
    path: Path,
    hasOpenFence = this.read.hasOpenFence,
  ): TextEdit[] {
    const { source, writer } = this;
    if (isValueObject(value)) return [this.append(writer.sectionLines(value, path), hasOpenFence)];
    const lines = writer.settingLines(String(path.at(-1)), value);
    const { anchor } = parent as Section;
    if (anchor) {
      lines[0] = indentAt(source, anchor.start) + lines[0];
      return [insertLinesAfter(source, anchor.end, [...lines, ...this.guardAfter(anchor)])];
    }
    if (path.length > 1)
      return [this.append(['', writer.headerOf(path.slice(0, -1)), ...lines], hasOpenFence)];
    return [
      insertLinesBefore(source, source.start, isBlankLine(source, 1) ? lines : [...lines, '']),
    ];
  }

  private isItem(path: Path): boolean {
    return Array.isArray(valueAt(this.data, path.slice(0, -1)));
  }

  private append(lines: string[], hasOpenFence: boolean): TextEdit {
    const { source } = this;
    if (hasOpenFence) return appendLines(source, [this.writer.dialect.fence, ...lines]);
    return appendLines(source, source.text.length === source.start ? lines.slice(1) : lines);
  }

  /** An empty line, where free text follows that would otherwise join the value above it. */
  private guardAfter({ end }: Span): string[] {
    const { source } = this;
    const next = source.lineNumberAt(end) + 1;
    return this.read.textStarts.some((start) => source.lineNumberAt(start) === next) ? [''] : [];
  }

  private replaceLines(span: Span, lines: string[]): TextEdit {
    return replace(span, [...lines, ...this.guardAfter(span)].join(this.lineBreak));
  }

  private removeSetting({ lines }: Setting): TextEdit {
    const { source } = this;
    if (this.guardAfter(lines).length === 0) return removeLinesOnly(source, lines);
    return replace(
      { start: source.lineAt(lines.start).start, end: source.lineAt(lines.end).end },
      '',
    );
  }
}

function settingsOf(node: Outline): Setting[] {
  const settings: Setting[] = [];
  for (let setting = node as Setting | undefined; setting; setting = setting.earlier)
    settings.push(setting);
  return settings;
}
