import { T } from '../../../../generated/eve/grammar';
import type { Token } from '../../../core/engine/contract';
import { DataListener } from '../../kit/read/data-listener';
import { Items } from '../../kit/read/entries';
import { LimitExceeded } from '../../../core/diagnostics/fault';
import type { Span } from '../../../core/text/source';
import { across, inside } from '../../../core/text/spans';
import type { Value } from '../../../core/data/value';
import { exactly, inDoubles, type Numeric } from './arithmetic';
import { CODES } from './codes';
import type { Modifier } from './modifiers';

/** Reads values and works out their arithmetic. Each finished value is left on a stack. */
export abstract class ValueListener extends DataListener {
  protected readonly values: Value[] = [];
  /** The modifier above the variable at hand; null if that is a faulty one. */
  protected modifier: Modifier | null | undefined = undefined;
  protected list: Items | undefined = undefined;
  /** Whether the file uses the later edition (5.6). */
  isLater = false;

  private groups = 0;
  private tooLong: bigint | undefined = undefined;

  exitText(token: Token): void {
    this.values.push(this.unquoted(token));
  }

  exitTruth({ type }: Token): void {
    this.values.push(type === T.TRUE_WORD);
  }

  exitWord(token: Token): void {
    this.values.push(token.type === T.NONE_WORD ? null : this.slice(token));
  }

  exitNumber(span: Token): void {
    const isWhole = span.type !== T.DECIMAL_NUMBER;
    if (!isWhole && this.modifier?.takes === 'integers') this.refuseForModifier(span);
    this.values.push(
      isWhole ? this.readInteger(span) : this.readFloat(span, CODES['malformed-value']),
    );
  }

  /** 3.3, 4.4 */
  exitStep(operator: Token, last: Token): void {
    const { modifier } = this;
    if (modifier === undefined) this.fault({ code: CODES['bare-arithmetic'], span: operator });
    else if (modifier?.operator === undefined) this.refuseForModifier(operator);
    else if (modifier.operator !== operator.type)
      this.fault({
        code: CODES['foreign-operator'],
        span: operator,
        details: { modifier: modifier.name },
      });
    this.calculate(operator, last, exactly);
  }

  exitAddend(operator: Token, last: Token): void {
    this.calculate(operator, last, (type, left, right) => {
      if (typeof left === 'bigint' || typeof right === 'bigint')
        this.fault({
          code: CODES['malformed-expression'],
          span: across(operator, last),
          variant: 'long',
        });
      return inDoubles(type, Number(left), Number(right));
    });
  }

  exitFactor(operator: Token, last: Token): void {
    this.exitAddend(operator, last);
  }

  exitNegation(): void {
    this.values.push(-(this.values.pop() as Numeric));
  }

  enterGroup(opener: Token): void {
    this.checkDepth(++this.groups, opener);
  }

  exitGroup(): void {
    this.groups--;
  }

  enterItemList(opener: Token): void {
    this.list = new Items(opener);
    this.isLater = true;
  }

  exitItem(first: Token, last: Token): void {
    this.list?.push(this.takeValue(), this.placed({ span: across(first, last) }));
  }

  exitItemList(): void {
    this.values.push((this.list as Items).values);
  }

  /** Adding zero turns a negative zero into zero. */
  protected takeValue(): Value {
    const value = this.values.pop() as Value;
    return typeof value === 'number' ? value + 0 : value;
  }

  protected unquoted(token: Token): string {
    this.isLater ||= this.text[token.start] === '"';
    return this.slice(inside(token));
  }

  protected refuseForModifier(span: Span): void {
    if (!this.modifier) return;
    const { name, takes } = this.modifier;
    this.fault({ code: CODES['wrong-operand'], span, details: { modifier: name, takes } });
  }

  private calculate(operator: Token, last: Token, step: typeof exactly): void {
    const right = this.values.pop() as Numeric;
    const left = this.values.pop() as Numeric;
    const span = across(operator, last);
    if (operator.type === T.SLASH && right === 0)
      this.fault({ code: CODES['division-by-zero'], span });
    const result = this.isSound(operator) ? step(operator.type, left, right) : 0;
    if (typeof result === 'bigint') this.requireShort(result, span);
    else if (!Number.isFinite(result))
      this.fault({ code: CODES['malformed-value'], span, variant: 'range' });
    this.values.push(result);
  }

  private requireShort(result: bigint, span: Span): void {
    const limit = this.limits.numberDigits;
    this.tooLong ??= 10n ** BigInt(limit);
    if (result >= this.tooLong || -result >= this.tooLong)
      throw new LimitExceeded('number-length', limit, span);
  }
}
