import type { Value } from '../../../core/data/value';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import type { Outline } from '../../../core/editing/outline';
import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { across, emptyAt, inside } from '../../../core/text/spans';
import { Items, type Entries } from '../../kit/read/entries';
import { CODES } from '../codes';
import { ownersName } from '../dialect';
import { Section, type Statement } from './statement';
import { ValueListener } from './value-listener';

const DUPLICATE = CONVERT_CODES['duplicate-key'];

export interface Name {
  readonly name: string;
  readonly span: Span;
}

/** Puts entries into sections by the rules of a dialect. Some dialects add to it. */
export class IniListener extends ValueListener {
  readonly outline = new Section({ start: 0, end: this.text.length });
  readonly data = this.outline.object;
  /** Kept only with the outline. */
  readonly statements: Statement[] = [];

  /** Of the header at hand. */
  protected names: Name[] = [];
  /** Of the entry at hand. */
  protected key: Name = { name: '', span: emptyAt(0) };
  protected keyEnd = 0;
  protected index: Name | undefined = undefined;

  private section = this.outline;
  private sectionPath: readonly string[] = [];
  private lastOnLine: Statement | undefined = undefined;

  exitBracketedName(header: Token): void {
    const span = inside(header);
    this.names.push({ name: this.slice(span), span });
  }

  exitSectionName(span: Token): void {
    this.checkDepth(this.names.push({ name: this.slice(span), span }), span);
  }

  /** Under a faulty header, entries are read but go nowhere. */
  exitHeader(first: Token, last: Token): void {
    const span = across(first, this.nameOf(first) === 'OPEN_BRACKET' ? last : first);
    this.section = this.isSound(first) ? this.outline : new Section(span);
    for (const name of this.names) this.section = this.subsection(this.section, name, span);
    for (const name of this.names) this.checkFlaws(name.span, emptyAt(name.span.end));
    this.sectionPath = this.names.map(({ name }) => name);
    this.names = [];
    this.keep({ kind: 'header', path: this.sectionPath, span, whole: across(first, last) });
  }

  enterEntry(first: Token): void {
    this.key = { name: '', span: emptyAt(first.start) };
    this.keyEnd = first.start;
    this.index = undefined;
    this.startValue(first.start);
  }

  exitKey(span: Token): void {
    this.key = { name: ownersName(this.dialect, this.slice(span), 'key'), span };
    this.keyEnd = span.end;
    this.span = emptyAt(span.end);
  }

  exitEntry(first: Token, last: Token): void {
    if (!this.isSound(first)) return;
    const { section, key, span, dialect } = this;
    const value = this.separator ? this.value : dialect.bareKey;
    if (value === undefined) return this.ignore(across(first, last));
    if (section === this.outline && dialect.rootEntries !== 'read') return this.refuseAtRoot();
    this.checkLooks(key.span);
    if (dialect.flawOf)
      this.checkFlaws(key.span, span, this.text.slice(span.end, this.source.lineAt(span.end).end));
    this.store(section, key.name, value, { key: key.span, span });
    section.span.end = Math.max(section.span.end, span.end);
    if (this.isOutlined) this.keepEntry(across(first, last), value);
  }

  exitIgnoredText(text: Token): void {
    this.ignore(text, this.names.length > 0 ? 'afterHeader' : undefined);
  }

  exitInclude(line: Token): void {
    this.report({ code: CODES['not-included'], span: line });
    this.keep({ kind: 'include', path: [], whole: across(line, line) });
  }

  exitLineEnd({ start }: Token): void {
    if (this.lastOnLine) this.lastOnLine.whole.end = Math.max(start, this.lastOnLine.whole.end);
    this.lastOnLine = undefined;
  }

  protected store(scope: Entries, name: string, value: Value, node: Outline): void {
    const { repeatedKeys } = this.dialect;
    if (repeatedKeys === 'listed' && scope.has(name)) this.append(scope, name, value, node);
    else this.put(scope, name, value, this.placed(node), node.key as Span, repeatedKeys);
  }

  /** Adds an item to the list of a name, and makes that list if need be. */
  protected append(scope: Entries, name: string, value: Value, { key, span }: Outline): void {
    const { repeatedKeys } = this.dialect;
    const earlier = scope.nodeOf(name);
    let list = earlier instanceof Items ? earlier : undefined;
    if (list === undefined && earlier && repeatedKeys === 'listed') {
      list = new Items(earlier.span, earlier.key);
      list.push(scope.object[name], { span: earlier.span });
      scope.replace(name, list.values, list);
    } else if (list === undefined) {
      list = new Items(span, key);
      this.put(scope, name, list.values, list, key as Span, repeatedKeys);
    }
    list.push(value, this.placed({ span }));
    list.span.end = span.end;
  }

  /** Gives a name its value. One that it has already is overridden, or else this one is refused. */
  protected put(
    scope: Entries,
    name: string,
    value: Value,
    node: Outline,
    place: Span,
    repeat: string,
  ): void {
    const overrides = repeat === 'overridden';
    if (this.isFree(scope, name, place, overrides ? CODES.overridden : DUPLICATE))
      scope.put(name, value, node);
    else if (overrides) scope.replace(name, value, node);
  }

  protected subsection(parent: Section, { name, span }: Name, header: Span): Section {
    const repeat = this.dialect.repeatedSection(name);
    const earlier = parent.nodeOf(name);
    if (earlier instanceof Section && repeat === 'merged') return earlier;
    const section = new Section(header, span);
    this.put(parent, name, section.object, section, span, repeat);
    return section;
  }

  private checkFlaws(key: Span, value: Span, rest = ''): void {
    const { flawOf } = this.dialect;
    if (flawOf === undefined) return;
    const span = across(key, value);
    const variant = flawOf({
      key: this.slice(key),
      value: this.slice(value),
      line: this.slice(span),
      rest,
    });
    if (variant && this.isSound(key)) this.report({ code: CODES.misread, span, variant });
  }

  private refuseAtRoot(): void {
    const { span } = this.key;
    if (this.dialect.rootEntries === 'ignored') this.ignore(span, 'outsideSection');
    else this.report({ code: CODES['entry-outside-section'], span });
  }

  private ignore(span: Span, variant?: string): void {
    if (this.isSound(span)) this.report({ code: CODES['ignored-text'], span, variant });
  }

  private keepEntry(whole: Span, value: Value): void {
    const { span, keyEnd, isContinued } = this;
    const names = this.index ? [this.key, this.index] : [this.key];
    this.keep({
      kind: 'entry',
      path: [...this.sectionPath, ...names.map(({ name }) => name)],
      names: names.map((name) => name.span),
      isBare: this.separator === undefined,
      isContinued,
      value,
      whole,
      span,
      keyEnd,
    });
  }

  private keep(statement: Statement): void {
    if (this.isOutlined) this.statements.push((this.lastOnLine = statement));
  }
}
