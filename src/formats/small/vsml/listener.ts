import { T } from '../../../../generated/vsml/grammar';
import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries } from '../../kit/read/entries';
import { emptyAt } from '../../../core/text/spans';
import { CODES } from './codes';

export class VsmlListener extends DataListener {
  readonly outline = new Entries<Entries>({ start: 0, end: this.text.length });
  readonly data = this.outline.object;

  /** Under a faulty or repeated header, entries are still checked, but go nowhere. */
  private section: Entries | undefined = undefined;
  private name: Token | undefined = undefined;

  exitSectionName(name: Token): void {
    this.name = name;
  }

  exitHeader(opener: Token, closer: Token): void {
    const key = this.name as Token;
    const name = this.slice(key);
    const section = (this.section = new Entries({ start: opener.start, end: closer.end }, key));
    if (this.isSound(opener))
      this.putOnce(this.outline, name, section.object, section, CODES['duplicate-section']);
  }

  exitEntry(key: Token, last: Token): void {
    if (!this.isSound(key)) return;
    const { section } = this;
    if (section === undefined)
      return this.report({ code: CODES['entry-outside-section'], span: key });
    const name = this.slice(key);
    const span = last.type === T.VALUE_TEXT ? last : emptyAt(last.end);
    this.putOnce(section, name, this.slice(span), { key, span }, CODES['duplicate-key']);
    section.span.end = last.end;
  }
}
