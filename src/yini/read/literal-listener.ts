import { readShortDecimal } from '../../core/data/decimal';
import type { Value } from '../../core/data/value';
import type { Verdict } from '../../core/diagnostics/catalogue';
import { LimitExceeded, type Fault } from '../../core/diagnostics/fault';
import type { FaultSink } from '../../core/diagnostics/reporter';
import type { Token } from '../../core/engine/contract';
import type { Limits } from '../../core/limits';
import type { Span } from '../../core/text/source';
import { replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { T, type Edition } from '../edition';
import type { Lookahead } from '../lookahead';
import type { BigIntegerPolicy } from '../options';
import { marginFault } from './blocks';
import { splitHexMember } from './hex-members';
import {
  digitCount,
  fitsBits,
  isUnderflow,
  joinedSpelling,
  numberValue,
  splitNumber,
  worthOf,
  type NumberParts,
} from './numbers';
import type { QuotedForm } from './quoted';

export interface LiteralContext {
  readonly lookahead: Lookahead;
  readonly reporter: FaultSink;
  readonly limits: Limits;
  readonly bigIntegers: BigIntegerPolicy;
}

/** The part of the listener that reads names, strings, numbers and words (sections 6 to 8). */
export class LiteralListener {
  /** The value last finished. The rule around it takes it from here. */
  protected value: Value | undefined = undefined;
  /** Whether the value of the statement at hand has an error, which keeps it out of the data. */
  protected isValueFaulty = false;
  protected readonly text: string;
  protected readonly edition: Edition;
  protected readonly lookahead: Lookahead;
  protected readonly reporter: FaultSink;
  protected readonly limits: Limits;

  private readonly bigIntegers: BigIntegerPolicy;
  /** The longest number that may take the quick way. */
  private readonly longestShortNumber: number;
  /** The text so far, while an operand of `+` is being read. */
  private joined: string | undefined = undefined;

  constructor({ lookahead, reporter, limits, bigIntegers }: LiteralContext) {
    this.text = lookahead.source.text;
    this.edition = lookahead.edition;
    this.lookahead = lookahead;
    this.reporter = reporter;
    this.limits = limits;
    this.bigIntegers = bigIntegers;
    this.longestShortNumber = this.edition.meanings.numbers.hasUsualDecimals
      ? limits.numberDigits
      : 0;
  }

  exitStringLiteral(token: Token): void {
    const form = this.edition.forms[token.type] as QuotedForm;
    const text = form.read(this.text, token);
    if (form.escapes !== undefined && text.includes('\0')) this.checkDigitAfterNul(token, form);
    if (form.meaning.layout === 'block') this.checkMargin(token, form);
    this.value = text;
  }

  exitNumberLiteral(token: Token): void {
    const { start, end } = token;
    const short =
      end - start <= this.longestShortNumber ? readShortDecimal(this.text, start, end) : NaN;
    this.value = Number.isNaN(short) ? this.readNumber(this.partsOf(token), token) : short;
  }

  exitBooleanLiteral(token: Token): void {
    this.value = this.edition.words[token.type];
  }

  exitNullLiteral(token: Token): void {
    this.value = this.edition.words[token.type];
  }

  exitHexMember(token: Token): void {
    const { literal } = splitHexMember(token, this.lookahead);
    if (literal === undefined) {
      this.value = null;
      this.judge({ code: CODES['invalid-digit'], variant: 'hexWord', span: token });
    } else if (this.edition.strings.has(literal.type)) this.exitStringLiteral(literal);
    else if (this.edition.numbers.has(literal.type)) this.exitNumberLiteral(literal);
    else this.exitBooleanLiteral(literal);
  }

  enterJoinedOperand(plus: Token): void {
    // Only `{ hex:1 + 2 }` gets here without a string: the parser cannot see into that token.
    if (typeof this.value !== 'string')
      this.judge({ code: CODES['concatenation-start'], span: plus });
    this.joined = String(this.value);
  }

  exitJoinedOperand(plus: Token, last: Token): void {
    // In `"a"+1` the sign of the number is the operator.
    const operand = plus === last ? { ...plus, start: plus.start + 1 } : last;
    if (plus === last) this.exitNumberLiteral(operand);
    const isNumber = typeof this.value === 'number' || typeof this.value === 'bigint';
    const text = isNumber ? this.joinedNumber(operand) : String(this.value);
    if (typeof this.value !== 'string') {
      const { QUOTE } = this.edition.spelt;
      const fix = replace(operand, QUOTE + text + QUOTE);
      this.report({ code: CODES['non-string-operand'], span: operand, fix });
    }
    this.value = this.joined + text;
    this.joined = undefined;
  }

  /** The verdict is the edition's for this mode, unless an option overrides it. */
  protected report(fault: Fault, verdict?: Verdict): void {
    this.reporter.report(fault, verdict);
  }

  /** Reports a fault in a value. If that is an error, the value is left out. */
  protected judge(fault: Fault): void {
    this.report(fault);
    this.isValueFaulty ||= this.reporter.verdictOf(fault.code) === 'error';
  }

  protected readName(token: Token): string {
    if (token.type === T.VERBATIM_NAME) this.report({ code: CODES['verbatim-name'], span: token });
    return this.edition.textOf(this.text, token);
  }

  /** The exact value of a number, under the limits and the policy for large integers. */
  protected readNumber(parts: NumberParts, span: Span): number | bigint {
    const { deprecatedPrefixes, integerBits: bits } = this.edition.meanings.numbers;
    const limit = this.limits.numberDigits;
    if (digitCount(parts) > limit) throw new LimitExceeded('number-length', limit, span);
    if (deprecatedPrefixes.includes(parts.prefix.toLowerCase())) this.reportDeprecated(parts, span);
    let value = numberValue(parts);
    if (typeof value === 'bigint') {
      if (!fitsBits(value, bits))
        this.judge({ code: CODES['integer-out-of-range'], span, details: { bits } });
      // An operand of + becomes text, where every digit can be kept.
      const policy = this.joined === undefined ? this.bigIntegers : 'bigint';
      if (policy === 'error' && !this.isValueFaulty)
        this.judge({ code: CODES['unsafe-integer'], span });
      if (policy === 'number') value = Number(value);
    }
    if (typeof value === 'number' && (!Number.isFinite(value) || isUnderflow(parts, value))) {
      const details = { extreme: value === 0 ? 'close to zero' : 'large' };
      this.judge({ code: CODES['number-out-of-range'], span, details });
    }
    return value;
  }

  private partsOf({ start, end }: Span): NumberParts {
    return splitNumber(this.text.slice(start, end), this.edition.meanings.numbers) as NumberParts;
  }

  private reportDeprecated({ prefix, base }: NumberParts, span: Span): void {
    const { deprecatedPrefixes } = this.edition.meanings.numbers;
    const modern = base.prefixes.find((other) => !deprecatedPrefixes.includes(other));
    const written = this.text.slice(span.start, span.end);
    const fix =
      modern === undefined
        ? undefined
        : replace(
            span,
            written.replace(prefix, () => modern),
          );
    this.judge({
      code: CODES['deprecated-prefix'],
      span,
      details: { prefix, modern: modern ?? '' },
      fix,
    });
  }

  /** 6.7 */
  private joinedNumber(span: Span): string {
    const [value, spelling] = [String(this.value), joinedSpelling(this.partsOf(span))];
    if (this.edition.meanings.numbers.joined === 'spelling') return spelling;
    if (value !== spelling)
      this.report({ code: CODES['respelt-number'], span, details: { value, spelling } });
    return value;
  }

  /** 6.4 */
  private checkMargin(token: Token, form: QuotedForm): void {
    const start = form.bodyStart(this.text, token);
    const found = marginFault(
      this.text.slice(start, token.end - form.width),
      this.edition.spelt.MARGIN,
    );
    if (found === undefined) return;
    this.judge({
      code: CODES['block-margin'],
      variant: found.isBlank ? 'blank' : undefined,
      span: { start: start + found.span.start, end: start + found.span.end },
      details: { margin: found.margin },
    });
  }

  /** 6.2.1 `\033` is a NUL and two digits, though its author nearly always means an octal number. */
  private checkDigitAfterNul(token: Token, { escapes }: QuotedForm): void {
    const { numbers } = this.edition.meanings;
    const written = this.text.slice(token.start, token.end);
    for (const { start, end, character } of escapes?.foundIn(written) ?? []) {
      if (character !== '\0' || end - start > 2) continue;
      if (worthOf(written[end], 10, numbers) === undefined) continue;
      let last = end;
      while (last < end + 2 && worthOf(written[last], 8, numbers) !== undefined) last++;
      this.judge({
        code: CODES['digit-after-nul'],
        variant: last === end ? 'notOctal' : undefined,
        span: { start: token.start + start, end: token.start + Math.max(last, end + 1) },
        details: { digits: written.slice(end, last) },
      });
    }
  }
}
