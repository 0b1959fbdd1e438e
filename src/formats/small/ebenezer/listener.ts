import { T } from '../../../../generated/ebenezer/grammar';
import { isInserted, type Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries, Items } from '../../kit/read/entries';
import type { Outline } from '../../../core/editing/outline';
import type { Fault } from '../../../core/diagnostics/fault';
import type { Span } from '../../../core/text/source';
import { across, emptyAt, trimmed, withoutBreak } from '../../../core/text/spans';
import { replace } from '../../../core/text/text-edit';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';
import { FORMS, HEADER, isAlwaysList, misplacement } from './known-sections';
import { closersOf } from './words';

export interface Property extends Outline {
  readonly key: Span;
  readonly letter: Token;
}

export class Section extends Entries {
  /** Undefined for the top level. */
  name: string | undefined = undefined;
  opener = '';
  lastProperty: Property | undefined = undefined;
}

export class EbenezerListener extends DataListener {
  readonly outline = new Section({ start: 0, end: this.text.length });
  readonly data = this.outline.object;

  private readonly open = [this.outline];
  private key: Span = emptyAt(0);
  /** After one fault among the markers, what is left open follows from it. */
  private isNestingLost = false;
  /** Held back, since a closer that is missing would be the cause of them all. */
  private readonly misplaced: Fault[] = [];

  exitOpener(marker: Token, key: Token): void {
    const parent = this.current;
    const section = new Section(marker, key);
    const name = (section.name = this.slice(key));
    section.opener = this.slice(marker);
    this.checkDepth(this.open.push(section) - 1, marker);
    if (!this.isSound(marker)) return;
    const isSecondHeader = name === HEADER && parent.has(name);
    const broken = isSecondHeader ? 'header-count' : misplacement(name, parent.name);
    if (broken === undefined) return this.attach(section, name, parent);
    if (parent.name !== '') this.misplaced.push({ code: CODES[broken], span: key, variant: name });
  }

  enterCloser(closer: Token): void {
    const section = this.open.pop() as Section;
    const closers = closersOf(section.opener);
    const span = trimmed(this.text, withoutBreak(this.text, closer));
    const key = section.key as Span;
    section.span.end = span.end;
    const list = this.current.nodeOf(section.name as string);
    if (list instanceof Items) list.span.end = section.span.end;
    if (!isInserted(closer) && (closers.includes(this.slice(span)) || section.name === '')) return;

    const [wanted] = closers;
    const details = { name: section.name as string, wanted };
    const related = { span: across(section.span, key), message: 'opened' };
    if (!isInserted(closer))
      this.fault({
        code: CODES['wrong-closer'],
        span,
        details,
        related,
        fix: replace(span, wanted),
      });
    else if (closer.start < this.text.length) return;
    else if (!this.isNestingLost && !this.hasFaults)
      this.fault({ code: CODES['unclosed-section'], span: related.span, details });
    this.isNestingLost = true;
  }

  exitName(key: Token): void {
    this.key = key;
  }

  exitProperty(letter: Token, last: Token): void {
    const { key, current: section } = this;
    if (section.name === undefined && !this.isNestingLost)
      this.fault({ code: CODES['property-outside-section'], span: across(letter, last) });
    const name = this.slice(key);
    const span = last.type === T.NAME ? emptyAt(last.end) : last;
    const value = this.read(letter, span);
    const form = FORMS.get(section.name as string)?.get(name);
    if (form && !form.fits(letter.type, last.type))
      this.fault({
        code: CODES['wrong-form'],
        span: across(letter, last),
        details: { name, form: form.description },
      });
    const property = (section.lastProperty = { key, span, letter });
    if (this.isSound(letter)) this.putOnce(section, name, value, property, CODES['duplicate-name']);
  }

  exitDocument(): void {
    if (!this.isNestingLost) for (const fault of this.misplaced) this.report(fault);
    if (!this.outline.has(HEADER) && !this.hasFaults && this.misplaced.length === 0)
      this.report({
        code: CODES['header-count'],
        span: emptyAt(this.source.start),
        variant: 'missing',
      });
  }

  private get current(): Section {
    return this.open[this.open.length - 1];
  }

  /** The second section of a name turns the first into a list. */
  private attach(section: Section, name: string, parent: Section): void {
    const earlier = parent.nodeOf(name);
    if (earlier instanceof Items) return earlier.push(section.object, section);
    const isRepeat = earlier instanceof Section;
    if (!isRepeat && !this.isFree(parent, name, section.key as Span, CODES['duplicate-name']))
      return;
    if (!isRepeat && !isAlwaysList(name)) return parent.put(name, section.object, section);

    const sections = isRepeat ? [earlier, section] : [section];
    const list = new Items(sections[0].span, sections[0].key);
    for (const each of sections) list.push(each.object, each);
    if (isRepeat) parent.replace(name, list.values, list);
    else parent.put(name, list.values, list);
  }

  private read(letter: Token, span: Span): Value {
    if (letter.type === T.STRING_TYPE) return this.slice(span);
    if (letter.type === T.FLOAT_TYPE) return this.readFloat(span, CODES['malformed-float']);
    const value = this.readInteger(span);
    if (typeof value === 'bigint')
      this.fault({ code: CODES['malformed-integer'], span, variant: 'range' });
    return value;
  }
}
