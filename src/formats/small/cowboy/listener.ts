import { T } from '../../../../generated/cowboy/grammar';
import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Entries, Items } from '../../kit/read/entries';
import type { Span } from '../../../core/text/source';
import { across, emptyAt } from '../../../core/text/spans';
import type { Value } from '../../../core/data/value';
import { CODES } from './codes';

export const TEXT_KEY = 'text';

export class CowboyListener extends DataListener {
  readonly outline = new Entries({ start: 0, end: this.text.length });
  readonly data = this.outline.object;
  /** Only in a text document. */
  lines: Items | undefined = undefined;

  private value: Token | undefined = undefined;
  private tail: Token | undefined = undefined;

  enterProse(type: Token): void {
    if (!this.isSound(type)) return;
    this.lines = new Items({ start: type.end, end: this.text.length }, type);
    this.outline.put(TEXT_KEY, this.lines.values, this.lines);
  }

  exitLine(first: Token, last: Token): void {
    const span = across(first, last);
    if (span.start < this.text.length) this.lines?.push(this.slice(span), this.placed({ span }));
  }

  exitValue(value: Token): void {
    this.value = value;
  }

  exitTail(span: Token): void {
    this.tail = span;
    if (this.isSound(span)) this.report({ code: CODES['ignored-tail'], span });
  }

  exitDataPoint(key: Token, last: Token): void {
    const { value, tail, outline } = this;
    this.value = this.tail = undefined;
    if (!this.isSound(key)) return;
    const span: Span = value ?? emptyAt(tail?.start ?? last.end);
    this.putOnce(
      outline,
      this.slice(key),
      value ? this.read(value) : '',
      { key, span },
      CODES['duplicate-key'],
    );
  }

  private read(span: Token): Value {
    const text = this.slice(span);
    if (span.type === T.STRING) return text;
    const number = Number(text);
    if (!Number.isFinite(number)) return text;
    const isRounded =
      span.type === T.INTEGER
        ? !Number.isSafeInteger(number) && BigInt(number) !== this.readInteger(span)
        : number === 0 && this.readDouble(span) === undefined;
    if (isRounded) this.report({ code: CODES['rounded-number'], span, details: { value: number } });
    return number;
  }
}
