import { T } from '../../../../generated/mars/grammar';
import { isInserted, type Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import { LimitExceeded, type Fault } from '../../../core/diagnostics/fault';
import type { Span } from '../../../core/text/source';
import { emptyAt, inside, isLineBreak, trimmed } from '../../../core/text/spans';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import {
  dataOfBytes,
  INDICATOR_BY_NAME,
  INDICATORS,
  isBase58,
  versionNamed,
  type Indicator,
  type Version,
} from './indicators';

export interface Entry extends Outline {
  readonly indicator: Indicator;
  readonly indicatorSpan: Span;
}

export class Section extends Entries<Entry> {
  enderName: Span = this.span;
}

export class MarsListener extends DataListener {
  readonly outline = new Entries<Section>({ start: 0, end: this.text.length });
  readonly data = this.outline.object;
  /** Undefined once the tag, or the lack of one, has been blamed: any indicator then passes. */
  version: Version | undefined = '1.0';

  private isTagged = false;
  private section = new Section(emptyAt(0));
  private indicatorSpan: Span = emptyAt(0);
  private key: Span = emptyAt(0);
  private items: string[] = [];

  /** 1.4: a backtick takes precedence over the other faults of its line. */
  override fault(fault: Fault): void {
    const line = this.source.lineAt(fault.span.start);
    const column = this.isSound(line) ? this.slice(line).indexOf('`') : -1;
    const span = { start: line.start + column, end: line.start + column + 1 };
    if (this.text[line.start] === '$' && !this.isTagged) this.version = undefined;
    super.fault(column < 0 ? fault : { code: CODES['stray-backtick'], span });
  }

  exitVersionTag(span: Token): void {
    this.isTagged = true;
    this.version = versionNamed(this.slice(inside(span, 2, 1)));
    if (trimmed(this.text, { start: this.source.start, end: span.end }).start < span.start)
      this.fault({ code: CODES['misplaced-tag'], span });
    else if (this.version === undefined) this.fault({ code: CODES['unknown-version'], span });
  }

  enterEmptyLine({ start }: Token): void {
    this.fault({ code: CODES['empty-line'], span: emptyAt(start) });
  }

  /** A last line of blanks has no line break, and so no token. */
  exitDocument(): void {
    const { start, end } = trimmed(this.text, { start: this.source.start, end: this.text.length });
    const isOwnLine = start === end || isLineBreak(this.text[end - 1]);
    if (end < this.text.length && isOwnLine)
      this.fault({ code: CODES['empty-line'], span: emptyAt(end) });
  }

  exitStarter(opener: Token, nameAndBracket: Token): void {
    const key = inside(nameAndBracket, 0, 1);
    const name = this.slice(key);
    const section = (this.section = new Section(opener, key));
    if (this.isSound(opener))
      this.putOnce(this.outline, name, section.object, section, CODES['duplicate-section']);
  }

  exitEnder(_opener: Token, last: Token): void {
    const { section } = this;
    const span = (section.enderName = inside(last, 0, 1));
    const name = this.slice(section.key as Span);
    section.span.end = last.end;
    if (!isInserted(last) && name !== '' && this.slice(span) !== name)
      this.fault({ code: CODES['wrong-ender'], span, variant: 'name', details: { name } });
  }

  /** Recovery asks where the open section began. */
  exitSection(): void {}

  exitIndicator(token: Token): void {
    this.indicatorSpan = inside(token, 0, 1);
    this.items = [];
  }

  exitName(key: Token): void {
    this.key = key;
  }

  exitItem(token: Token): void {
    this.items.push(this.slice(inside(token, 0, 1)));
  }

  exitValue(first: Token, last: Token): void {
    const { key, section, indicatorSpan } = this;
    const indicator = this.isSound(key) ? this.indicatorAt(indicatorSpan) : undefined;
    if (indicator === undefined) return;
    const span = { start: first.start, end: last.end - 1 };
    const value = this.read(indicator, span, last);
    const node = { key, span, indicator, indicatorSpan };
    if (this.isSound(key))
      this.putOnce(section, this.slice(key), value, node, CODES['duplicate-entry']);
  }

  private indicatorAt(span: Span): Indicator | undefined {
    const { version } = this;
    const indicator = INDICATOR_BY_NAME.get(this.slice(span));
    if (indicator && (version === undefined || indicator.versions.includes(version)))
      return indicator;
    if (indicator && !this.isTagged) {
      this.fault({ code: CODES['missing-tag'], span, details: { version: indicator.versions[0] } });
      this.version = undefined;
      return undefined;
    }
    const known = INDICATORS.filter(({ versions }) => versions.includes(version ?? '1.3'));
    const details = { known: known.map(({ name }) => name).join(', ') };
    this.fault({ code: CODES['unknown-indicator'], span, details });
    return undefined;
  }

  private read(indicator: Indicator, span: Span, last: Token): Value {
    const { items } = this;
    const type = items.length === 0 ? last.type : T.LAST_TEXT;
    const lastItem = inside(last, 0, 1);
    switch (indicator.kind) {
      case 'text':
        return this.slice(span);
      case 'integer':
        return type === T.INTEGER ? this.readInteger(span) : this.refuse('malformed-number', span);
      case 'float':
        if (type === T.INTEGER) return this.readInteger(span);
        return type === T.FLOAT
          ? this.readFloat(span, CODES['malformed-number'])
          : this.refuse('malformed-number', span, 'float');
      case 'boolean':
        return (
          type === T.TRUE_WORD || (type !== T.FALSE_WORD && this.refuse('malformed-boolean', span))
        );
      case 'combo':
        return lastItem.start === lastItem.end ? items : this.refuse('unended-combo', lastItem);
      case 'list':
        return span.start === span.end ? [] : [...items, this.slice(lastItem)];
      case 'bytes':
        return this.decode(indicator, span);
    }
  }

  private decode(indicator: Indicator, span: Span): Value {
    // Base58 is one long number, whose conversion takes quadratic time.
    const limit = this.limits.numberDigits;
    if (isBase58(indicator) && span.end - span.start > limit)
      throw new LimitExceeded('number-length', limit, span);
    try {
      const bytes = indicator.coder?.decode(this.slice(span)) as Uint8Array;
      return this.settings.encoded === 'bytes' ? [...bytes] : dataOfBytes(bytes);
    } catch {
      return this.refuse('malformed-bytes', span, indicator.name);
    }
  }

  private refuse(name: keyof typeof CODES, span: Span, variant?: string): null {
    this.fault({ code: CODES[name], span, variant });
    return null;
  }
}
