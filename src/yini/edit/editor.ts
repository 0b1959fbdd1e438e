import { nestedAt } from '../../core/data/access';
import type { Editor } from '../../core/editing/opened';
import { appendParagraph, indentAt, lineBreakOf } from '../../core/text/lines';
import type { Path } from '../../core/data/path';
import { EDIT_CODES, YiniError } from '../../core/diagnostics/yini-error';
import type { Source } from '../../core/text/source';
import { insert, replace, type TextEdit } from '../../core/text/text-edit';
import { type Value, type ValueObject } from '../../core/data/value';
import { LogicalLines } from '../places/logical-lines';
import { SectionOutline, type ValueOutline, type YiniOutline } from '../places/outline';
import { editionNamed, T, type Edition } from '../edition';
import type { Spec } from '../options';
import {
  isColonList,
  type CollectionNode,
  type Header,
  type Member,
  type Statement,
} from '../places/statements';
import { Speller } from '../write/speller';
import { YiniWriter } from '../write/writer';
import { appendEntry, removeEntry, type Page } from './collections';
import { Habits } from './habits';
import { insertLinesAfter, insertLinesBefore, removeLines } from './lines';
import { respell } from './respell';

/** Works out the text edits for a change to a document without errors. */
export class YiniEditor implements Editor, Page {
  readonly edition: Edition;
  readonly lines: LogicalLines;
  private readonly habits: Habits;

  constructor(
    readonly source: Source,
    private readonly spec: Spec | undefined,
    private readonly statements: readonly Statement[],
    private readonly root: SectionOutline,
  ) {
    this.edition = editionNamed(spec);
    this.lines = new LogicalLines(this.edition, source, statements);
    this.habits = new Habits(source, spec, statements, this.lines);
  }

  set(path: Path, value: Value): TextEdit[] {
    const nodes = this.nodesOn(path);
    const node = nodes[nodes.length - 1];
    const known = nodes.length - 1;
    if (known === path.length) {
      if (node instanceof SectionOutline)
        throw new YiniError(EDIT_CODES['not-editable'], { path, variant: 'section' });
      return this.withLineBreaks([this.replaceValue(node, value, path)]);
    }
    const newPath = path.slice(0, known + 1);
    const entry = nestedAt(path.slice(known + 1), value);
    if (!(node instanceof SectionOutline))
      return this.withLineBreaks(this.addEntry(node.span as CollectionNode, newPath, entry));
    const isSection = new YiniWriter({ step: '', spec: this.spec }).canBeSection(
      entry,
      node.level + 1,
    );
    return [
      isSection ? this.addSection(node, newPath, entry) : this.addMember(node, newPath, entry),
    ];
  }

  rename(path: Path, name: string): TextEdit[] {
    const [parent, node] = this.nodesOn(path).slice(-2);
    this.requireNoShadow(parent, path);
    const spelt = new YiniWriter({ step: '', spec: this.spec }, [...path.slice(0, -1), name]).name(
      name,
    );
    const key = node.key as TextEdit;
    // Straight after its markers, a name could be read as part of them.
    const markers = node instanceof SectionOutline ? node.header?.markers : undefined;
    const runsOn = markers?.end === key.start && this.edition.spellingAt('MARKER_SEPARATOR', spelt);
    return [replace(key, runsOn ? ` ${spelt}` : spelt)];
  }

  delete(path: Path): TextEdit[] {
    const { source, lines } = this;
    const [parent, node] = this.nodesOn(path).slice(-2);
    this.requireNoShadow(parent, path);
    if (node instanceof SectionOutline) {
      return [
        removeLines(source, {
          start: lines.startWithComments(node.span.start),
          end: this.endOf(node),
        }),
      ];
    }
    if (parent instanceof SectionOutline) {
      const { start, end } = node.member as Member;
      return [
        removeLines(source, { start: lines.startWithComments(start), end: lines.at(end).end }),
      ];
    }
    const collection = parent.span as CollectionNode;
    if (isColonList(collection) && collection.entries.length === 1) {
      return [this.replaceValue(parent, [], path)];
    }
    const entries: readonly unknown[] = collection.entries;
    return removeEntry(this, collection, entries.indexOf(node.member ?? node.span));
  }

  /** The root and the nodes along a path, as far as it exists. */
  private nodesOn(path: Path): YiniOutline[] {
    const nodes: YiniOutline[] = [this.root];
    for (const step of path) {
      const child = nodes[nodes.length - 1].children?.get(step);
      if (child === undefined) break;
      nodes.push(child);
    }
    return nodes;
  }

  private requireNoShadow(parent: YiniOutline, path: Path): void {
    let named: readonly (Header | Member)[] = [];
    if (parent instanceof SectionOutline) named = [...parent.members, ...parent.headers];
    else if (parent.span.kind === 'object') named = parent.span.entries;
    const shadowed = named.find(({ name, isDefined }) => name === path.at(-1) && !isDefined);
    if (shadowed === undefined) return;
    throw new YiniError(EDIT_CODES['shadowed-duplicate'], {
      path,
      details: { line: this.source.lineNumberAt(shadowed.start) },
    });
  }

  private replaceValue({ span: old, member }: ValueOutline, value: Value, path: Path): TextEdit {
    const { source } = this;
    const isEmpty = old.start === old.end;
    const literal =
      old.kind === 'scalar'
        ? old.operands[0]
        : old.kind === 'blank' && !isEmpty
          ? { ...old, type: T.NUMBER }
          : undefined;
    const column = old.start - source.lineAt(old.start).start;
    const text =
      (literal && respell(value, literal, source, this.edition, literal.end === old.end)) ??
      new YiniWriter(this.habits.styleAt(old.start), path).value(
        value,
        indentAt(source, old.start),
        column,
      );
    if (isEmpty) return this.fillBlank(member as Member, text);
    if (!isColonList(old)) return replace(old, text);
    return replace(
      { start: (member as Member).key.end, end: old.end },
      Speller.of(this.edition).separator(this.edition.meanings.usage.equals) + text,
    );
  }

  private fillBlank({ key, separator, value }: Member, text: string): TextEdit {
    const needsSpace = value.start === separator.end && key.end < separator.start;
    return insert(value.start, needsSpace ? ` ${text}` : text);
  }

  private addEntry(collection: CollectionNode, path: Path, value: Value): TextEdit[] {
    const model = collection.entries.at(-1);
    const modelValue = model?.kind === 'member' ? model.value : model;
    const style = this.habits.styleAt(collection.start);
    const writer = new YiniWriter(style, path);
    const lead =
      collection.kind === 'list'
        ? ''
        : this.habits.lead(
            writer.name(path.at(-1) as string),
            collection.entries,
            Speller.of(this.edition).separator(this.edition.meanings.usage.colon),
          );
    // The items of a list are of one kind, so a new one is spelt like the last.
    const isLikeItem = collection.kind === 'list' && modelValue?.kind === 'scalar';
    const respelt = isLikeItem
      ? respell(value, modelValue.operands[0], this.source, this.edition, false)
      : undefined;
    return appendEntry(
      this,
      collection,
      style.step,
      (indent, column) => lead + (respelt ?? writer.value(value, indent, column + lead.length)),
    );
  }

  private addMember(section: SectionOutline, path: Path, value: Value): TextEdit {
    const { source } = this;
    const neighbour = section.members.at(-1);
    const anchor = neighbour ?? section.header;
    const style = this.habits.styleAt(anchor?.start ?? 0);
    const writer = new YiniWriter(style, path);
    const indent = anchor
      ? indentAt(source, this.lines.at(anchor.start).start) + (neighbour ? '' : style.memberIndent)
      : '';
    const lead =
      indent +
      this.habits.lead(writer.name(path.at(-1) as string), section.members, style.equals as string);
    const lines = (lead + writer.value(value, indent, lead.length)).split('\n');
    if (anchor) return insertLinesAfter(source, this.lines.at(anchor.end).end, lines);
    const [firstHeader] = section.headers;
    if (firstHeader)
      return insertLinesBefore(source, this.lines.startWithComments(firstHeader.start), [
        ...lines,
        '',
      ]);
    return this.addFirstContent(lines);
  }

  private addSection(parent: SectionOutline, path: Path, object: ValueObject): TextEdit {
    const { source, habits } = this;
    const level = parent.level + 1;
    const style = habits.styleAt(parent.span.end);
    const sibling = parent.headers.at(-1);
    const parentIndent = parent.header
      ? indentAt(source, parent.header.start) + style.sectionStep
      : '';
    const indent = sibling
      ? indentAt(source, sibling.start)
      : (habits.headerIndent(level) ?? parentIndent);
    const lines = new YiniWriter(style, path)
      .section(path.at(-1) as string, object, level, indent)
      .split('\n')
      .slice(0, -1);
    if (!parent.header && parent.children.size === 0) return this.addFirstContent(lines);
    return insertLinesAfter(source, this.endOf(parent), style.isCompact ? lines : ['', ...lines]);
  }

  /** In a document with nothing but comments, the marker and the terminator. */
  private addFirstContent(lines: string[]): TextEdit {
    const { source } = this;
    const terminator = this.statements.find(({ kind }) => kind === 'terminator');
    if (terminator) return insertLinesBefore(source, this.lines.at(terminator.start).start, lines);
    // An empty line keeps the comments above from seeming to describe the new entry.
    return appendParagraph(source, lines);
  }

  private endOf(section: SectionOutline): number {
    return this.lines.endWithComments(section.span.end, section.next?.start);
  }

  private withLineBreaks(edits: TextEdit[]): TextEdit[] {
    const lineBreak = lineBreakOf(this.source.text);
    return edits.map((edit) => ({ ...edit, text: edit.text.replaceAll('\n', lineBreak) }));
  }
}
