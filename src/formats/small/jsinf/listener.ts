import { T } from '../../../../generated/jsinf/grammar';
import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import { hexCodePoint } from '../../../core/text/printable';
import type { Span } from '../../../core/text/source';
import { across, emptyAt, inside, trimmed, withoutBreak } from '../../../core/text/spans';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { dialectOf } from './dialect';

/** Rule 1.2. */
// eslint-disable-next-line no-control-regex -- control characters are what it looks for
export const BINARY = /[\x00-\x08\v\f\x0E-\x1F]/;

/** One place that sets a key: an entry, or free text or a block, which have no `key`. */
export interface Setting extends Outline {
  readonly kind: 'entry' | 'text' | 'block';
  /** All its lines, less the last line break. */
  readonly lines: Span;
  /** The setting that it overrides. */
  earlier: Setting | undefined;
}

/** A header and all below it, up to the next header. */
export interface Stretch {
  readonly header: Span;
  readonly parts: readonly Span[];
  end: number;
}

export class Section extends Entries {
  /** Those whose header names it, as the last part or on the way. */
  readonly stretches: Stretch[] = [];
  /** The line that a new entry goes below: its last entry, or else its own header. */
  anchor: Span | undefined = undefined;
}

export class JsinfListener extends DataListener {
  readonly outline = new Section({ start: 0, end: this.text.length });
  readonly data = this.outline.object;
  /** Where each run of free text starts. */
  readonly textStarts: number[] = [];
  hasOpenFence = false;

  private readonly dialect = dialectOf(this.settings);
  private section = this.outline;
  private stretch: Stretch | undefined = undefined;
  private dividers: Span[] = [];
  private key: Span = emptyAt(0);
  private items: string[] = [];
  private blockText: Span | undefined = undefined;

  enterDocument(): void {
    const found = BINARY.exec(this.text);
    if (found === null) return;
    const span = { start: found.index, end: found.index + 1 };
    this.report({
      code: CODES['control-character'],
      span,
      details: { codePoint: hexCodePoint(found[0]) },
    });
  }

  exitMark(mark: Token): void {
    if (this.text[mark.start] === this.dialect.divider)
      this.checkDepth(this.dividers.push(mark), mark);
  }

  exitHeader(opener: Token, closer: Token): void {
    const ends = [...this.dividers, closer];
    const parts = ends.map(({ start }, index) =>
      this.partIn({ start: (ends[index - 1] ?? opener).end, end: start }),
    );
    const header = { start: opener.start, end: closer.start + 1 };
    const stretch = (this.stretch = { header, parts, end: header.end });
    this.dividers = [];

    // Under a faulty header, entries are still read, but go nowhere.
    const isWhole = parts.every(({ start, end }) => start < end);
    if (!isWhole) this.report({ code: CODES['empty-path-part'], span: header });
    let section = isWhole ? this.outline : undefined;
    for (const key of parts) section = section && this.subsection(section, key, stretch);
    this.section = section ?? new Section(header);
    this.section.anchor ??= header;
  }

  exitKey(key: Token): void {
    this.key = key;
  }

  exitCode(token: Token): void {
    this.exitLines(token, token);
  }

  exitLines(first: Token, last: Token): void {
    const lines = withoutBreak(this.text, across(first, last));
    const span = trimmed(this.text, lines);
    this.defineEntry(this.joined(span).trim(), span, lines.end);
  }

  exitItem(first: Token, last: Token): void {
    this.items.push(this.slice(across(first, last)));
  }

  exitItemList({ start }: Token, closer: Token): void {
    const { items } = this;
    const end = closer.start + 1;
    this.items = [];
    this.defineEntry(items.length === 1 && items[0] === '' ? [] : items, { start, end }, end);
  }

  exitFreeText(first: Token, last: Token): void {
    const span = this.withoutSpaceAtEnd(across(first, last));
    this.textStarts.push(first.start);
    this.define(this.joined(span).trim(), { kind: 'text', span, lines: span, earlier: undefined });
  }

  exitBlockText(first: Token, last: Token): void {
    this.blockText = this.withoutSpaceAtEnd(across(first, last));
  }

  exitBlock(opener: Token, last: Token): void {
    const lines = withoutBreak(this.text, across(opener, last));
    const span = this.blockText ?? emptyAt(lines.end);
    this.blockText = undefined;
    this.hasOpenFence = last.type !== T.CLOSE_FENCE;
    this.define(this.joined(span), { kind: 'block', span, lines, earlier: undefined });
  }

  private joined(span: Span): string {
    const text = this.slice(span);
    return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  }

  private withoutSpaceAtEnd(span: Span): Span {
    return { start: span.start, end: span.start + this.slice(span).trimEnd().length };
  }

  private partIn(span: Span): Span {
    const part = trimmed(this.text, span);
    const quote = this.text[part.start];
    const isQuoted =
      part.end - part.start > 1 &&
      (quote === '"' || quote === "'") &&
      this.text[part.end - 1] === quote;
    return isQuoted ? inside(part) : part;
  }

  private subsection(parent: Section, key: Span, stretch: Stretch): Section | undefined {
    const name = this.slice(key);
    const earlier = parent.nodeOf(name);
    const section = earlier instanceof Section ? earlier : new Section(stretch.header, key);
    if (section !== earlier) {
      if (!this.isFree(parent, name, key, CODES['section-over-value'])) return undefined;
      parent.put(name, section.object, section);
    }
    if (this.isOutlined) section.stretches.push(stretch);
    return section;
  }

  private defineEntry(value: Value, span: Span, end: number): void {
    const { key } = this;
    const lines = (this.section.anchor = { start: key.start, end });
    this.define(value, { kind: 'entry', key, span, lines, earlier: undefined });
  }

  private define(value: Value, setting: Setting): void {
    const { section, stretch } = this;
    const { key, lines } = setting;
    const name = key ? this.slice(key) : this.dialect.defaultKey;
    if (stretch) section.span.end = stretch.end = lines.end;
    const earlier = section.nodeOf(name);
    if (earlier === undefined) return section.put(name, value, this.placed(setting));
    const code = CODES[earlier instanceof Section ? 'value-over-section' : 'repeated-key'];
    this.isFree(section, name, key ?? lines, code);
    if (earlier instanceof Section) return;
    setting.earlier = earlier as Setting;
    section.replace(name, value, setting);
  }
}
