import { getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import type { Value } from '../../../core/data/value';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import type { Outline } from '../../../core/editing/outline';
import type { Span } from '../../../core/text/source';
import { emptyAt, withoutBreak } from '../../../core/text/spans';
import { LibraryReader, malformed } from '../../kit/read/library-reader';
import { ABSENT, nextSign } from './events';
import { Tags, type NodeKind } from './tags';

export const UNSUPPORTED = CONVERT_CODES['unsupported-input'];
export const LOSSY = CONVERT_CODES['lossy-input'];

/** A value counts as this many characters beside its text, so that empty ones cannot multiply. */
export const SIZE_OF_A_VALUE = 8;

/** An integer that YAML 1.1 reads in base 8, and as another number for it. */
const OCTAL_OF_OLD = /^([-+]?)0+([1-7][0-7]+)$/;

export interface Node {
  readonly value: Value;
  readonly outline: Outline;
  /** Of a scalar, as it serves as a key. */
  readonly text?: string;
  /** What an alias of it adds: characters, and levels of nesting. */
  readonly size: number;
  readonly height: number;
}

type Tagged = Pick<ScalarEvent, 'tagStart' | 'tagEnd'>;

/** The part of the YAML reader that gives scalars their types and values. */
export abstract class ScalarReader extends LibraryReader {
  protected readonly format = 'YAML';
  /** Where the latest node ends, which is the place of an empty one. */
  protected offset = this.source.start;
  protected tags = new Tags();

  protected readScalar(event: ScalarEvent, key?: Span, untaggedType?: string): Node {
    const span = this.spanOf(event);
    this.offset = span.end;
    const text = getScalarValue(this.text, event);
    const type =
      this.taggedType(event, 'scalar') ??
      untaggedType ??
      (event.style === SCALAR_STYLE.PLAIN ? this.tags.implied(text) : 'str');
    const value = this.scalarValue(type, text, span);
    const isTaggedNumber = event.tagStart !== ABSENT && (type === 'int' || type === 'float');
    const point = isTaggedNumber && type === 'float' && /^[-+]?\d+$/.test(text) ? '.0' : '';
    const outline = isTaggedNumber ? { key, span, spelling: text + point } : { key, span };
    return { value, outline, text, size: SIZE_OF_A_VALUE + text.length, height: 0 };
  }

  /** The type that the node's tag names, if it has one. An unknown tag is reported. */
  protected taggedType({ tagStart, tagEnd }: Tagged, kind: NodeKind): string | undefined {
    if (tagStart === ABSENT) return undefined;
    const span = { start: tagStart, end: tagEnd };
    const type = this.tags.named(this.slice(span), kind);
    if (type === undefined) this.report({ code: UNSUPPORTED, variant: 'tag', span });
    return type;
  }

  /** With its quotes, or from the sign that opens its block to the end of its last line. */
  private spanOf({ valueStart, valueEnd, style }: ScalarEvent): Span {
    if (valueStart === ABSENT) return emptyAt(this.offset);
    if (style === SCALAR_STYLE.PLAIN) return { start: valueStart, end: valueEnd };
    if (style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED)
      return { start: valueStart - 1, end: valueEnd + 1 };
    const start = nextSign(this.text, this.offset, '|>');
    return withoutBreak(this.text, { start, end: valueEnd });
  }

  private scalarValue(type: string, text: string, span: Span): Value {
    if (type === 'binary') this.report({ code: LOSSY, variant: 'binary', span });
    if (!['null', 'bool', 'int', 'float'].includes(type)) return text;
    if (!this.tags.fits(type, text)) throw malformed('YAML', `this is no !!${type}`, span);
    // Only YAML 1.1 has numbers in base 60, such as 1:30.
    const hasPlainDigits = /\d/.test(text) && !text.includes(':');
    if (hasPlainDigits) return this.readNumber(this.tags.modernNumber(text), span);
    const value = this.tags.resolve(text);
    if (text.includes(':') && !(Math.abs(value as number) <= Number.MAX_SAFE_INTEGER))
      this.report({ code: UNSUPPORTED, span });
    return value;
  }

  private readNumber(literal: string, span: Span): Value {
    const value = this.numberFrom(literal, span);
    const [, sign, digits] = OCTAL_OF_OLD.exec(literal) ?? [];
    if (digits !== undefined) {
      const prefixed = `0o${digits}`;
      const octal = sign + BigInt(prefixed);
      // YAML 1.2 allows no sign before a prefix.
      const details = { decimal: String(value), octal, prefixed: sign ? octal : prefixed };
      this.report({ code: LOSSY, variant: 'octal', span, details });
    }
    return value;
  }
}
