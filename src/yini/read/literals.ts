import { readShortDecimal } from '../../core/data/decimal';
import type { Scalar } from '../../core/data/value';
import { LimitExceeded } from '../../core/diagnostics/fault';
import type { FaultSink } from '../../core/diagnostics/reporter';
import type { Token } from '../../core/engine/contract';
import type { Limits } from '../../core/limits';
import type { Span } from '../../core/text/source';
import { CODES } from '../codes';
import type { Edition } from '../edition';
import type { Lookahead } from '../lookahead';
import type { BigIntegerPolicy } from '../options';
import { marginFault } from './blocks';
import type { Judge } from './judge';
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
  readonly limits: Limits;
  readonly bigIntegers: BigIntegerPolicy;
}

/** The value of a string's or a number's token, and what is wrong with it (sections 6 and 7). */
export class Literals {
  private readonly text: string;
  private readonly edition: Edition;
  /** The longest number that may take the quick way. */
  private readonly longestShortNumber: number;

  constructor(
    private readonly context: LiteralContext,
    private readonly reporter: FaultSink,
    private readonly judge: Judge,
  ) {
    this.text = context.lookahead.source.text;
    this.edition = context.lookahead.edition;
    const { hasUsualDecimals } = this.edition.meanings.numbers;
    this.longestShortNumber = hasUsualDecimals ? context.limits.numberDigits : 0;
  }

  /** A token without quotes stands for its own text. */
  string(token: Token): string {
    const form = this.edition.forms[token.type];
    if (form === undefined) return this.text.slice(token.start, token.end);
    const text = form.read(this.text, token);
    if (form.escapes !== undefined && text.includes('\0')) this.checkDigitAfterNul(token, form);
    if (form.meaning.layout === 'block') this.checkMargin(token, form);
    return text;
  }

  /** An operand of `+` becomes text, where every digit can be kept. */
  number(token: Token, isOperand: boolean): Scalar {
    const { start, end } = token;
    const word = this.edition.words[token.type];
    if (word !== undefined) return word;
    const short =
      end - start <= this.longestShortNumber ? readShortDecimal(this.text, start, end) : NaN;
    if (!Number.isNaN(short)) return short;
    return this.exactNumber(this.partsOf(token), token, isOperand ? 'bigint' : undefined);
  }

  /** Under the limits and the policy for large integers. */
  exactNumber(parts: NumberParts, span: Span, policy = this.context.bigIntegers): number | bigint {
    const { judge } = this;
    const { deprecatedPrefixes, integerBits: bits } = this.edition.meanings.numbers;
    const limit = this.context.limits.numberDigits;
    if (digitCount(parts) > limit) throw new LimitExceeded('number-length', limit, span);
    if (deprecatedPrefixes.includes(parts.prefix.toLowerCase())) this.reportDeprecated(parts, span);
    let value = numberValue(parts);
    if (typeof value === 'bigint') {
      if (!fitsBits(value, bits))
        judge.report({ code: CODES['integer-out-of-range'], span, details: { bits } });
      if (policy === 'error' && !judge.isFaulty)
        judge.report({ code: CODES['unsafe-integer'], span });
      if (policy === 'number') value = Number(value);
    }
    if (typeof value === 'number' && (!Number.isFinite(value) || isUnderflow(parts, value))) {
      const details = { extreme: value === 0 ? 'close to zero' : 'large' };
      judge.report({ code: CODES['number-out-of-range'], span, details });
    }
    return value;
  }

  /** 6.7 What a number or a word adds to a string that it is joined to. */
  operandText(span: Token, scalar: Scalar): string {
    const { words, meanings } = this.edition;
    const value = String(scalar);
    const spelling = words[span.type] === undefined ? joinedSpelling(this.partsOf(span)) : value;
    const text = meanings.numbers.joined === 'spelling' ? spelling : value;
    if (text !== spelling)
      this.reporter.report({ code: CODES['respelt-number'], span, details: { value, spelling } });
    this.reporter.report({ code: CODES['non-string-operand'], span, details: { joined: text } });
    return text;
  }

  private partsOf({ start, end }: Span): NumberParts {
    return splitNumber(this.text.slice(start, end), this.edition.meanings.numbers) as NumberParts;
  }

  private reportDeprecated({ prefix, base }: NumberParts, span: Span): void {
    const { deprecatedPrefixes } = this.edition.meanings.numbers;
    const modern = base.prefixes.find((other) => !deprecatedPrefixes.includes(other)) ?? '';
    this.judge.report({ code: CODES['deprecated-prefix'], span, details: { prefix, modern } });
  }

  /** 6.4 */
  private checkMargin(token: Token, form: QuotedForm): void {
    const start = form.bodyStart(this.text, token);
    const found = marginFault(this.text.slice(start, token.end - form.width), form.margin);
    if (found === undefined) return;
    this.judge.report({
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
      this.judge.report({
        code: CODES['digit-after-nul'],
        variant: last === end ? 'notOctal' : undefined,
        span: { start: token.start + start, end: token.start + Math.max(last, end + 1) },
        details: { digits: written.slice(end, last) },
      });
    }
  }
}

/** In `"a"+1` the sign of the number is the operator. This gives the rest of the token. */
export function signedOperandOf(token: Token): Token {
  return { ...token, start: token.start + 1 };
}
