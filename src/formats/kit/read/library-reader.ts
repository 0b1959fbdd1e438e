import type { Comment, Opened } from '../../../core/editing/opened';
import { DataListener, type ListenerSetting } from './data-listener';
import { openWith, type Content, type OpenOptions } from './grammar-reader';
import type { Outline } from '../../../core/editing/outline';
import { LimitExceeded, type Fault } from '../../../core/diagnostics/fault';
import { CONVERT_CODES } from '../../../core/diagnostics/yini-error';
import { BYTE_ORDER_MARK, type Span } from '../../../core/text/source';
import type { Value } from '../../../core/data/value';
import { readShortDecimal } from '../../../core/data/decimal';
import { digitCount, isOutOfRange, splitLiteral, valueOfLiteral } from './number-literal';

/** Aliases and entities may add this many characters, or this many times the text if that is more. */
const EXPANSION = { characters: 4_000_000, times: 10 };

/** Ends a read at a fault after which the text makes no sense. */
export class Unreadable extends Error {
  constructor(readonly fault: Fault) {
    super(fault.code.name);
  }
}

export function malformed(format: string, reason: string, span: Span): Unreadable {
  const code = CONVERT_CODES['malformed-input'];
  return new Unreadable({ code, span, details: { format, reason } });
}

/** What the readers share that a library drives, in place of a grammar of ours. */
export abstract class LibraryReader extends DataListener {
  data: Value = {};
  outline: Outline = { span: { start: 0, end: this.text.length } };
  comments: () => Iterable<Comment> = () => [];
  protected losses: Opened['losses'];
  /** The name of the format, for messages. */
  protected abstract readonly format: string;
  private expanded = 0;

  constructor(protected readonly setting: ListenerSetting) {
    super(setting);
  }

  /** Sets `data`, `outline` and `comments`, or throws `Unreadable` or `LimitExceeded`. */
  protected abstract read(): void;

  content(): Content {
    try {
      const { start } = this.source;
      if (this.text.startsWith(BYTE_ORDER_MARK, start))
        throw malformed(
          this.format,
          'it starts with two byte order marks',
          this.characterAt(start),
        );
      this.read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.report(error.fault);
    }
    return { data: this.data, outline: this.outline, comments: this.comments, losses: this.losses };
  }

  /** The exact value of a well-formed number, which may have a `0x`, `0o` or `0b`, and `_`. */
  protected numberFrom(literal: string, span: Span): number | bigint {
    const { numberDigits } = this.setting.limits;
    if (literal.length > numberDigits && digitCount(splitLiteral(literal)) > numberDigits)
      throw new LimitExceeded('number-length', numberDigits, span);
    const short = readShortDecimal(literal, 0, literal.length);
    if (!Number.isNaN(short)) return short;

    const parts = splitLiteral(literal);
    const value = valueOfLiteral(parts);
    if (typeof value === 'number' && isOutOfRange(parts, value))
      this.report({ code: CONVERT_CODES['unsupported-input'], span });
    return value;
  }

  /** Counts the characters that an alias or an entity adds. */
  protected countExpansion(characters: number, reference: Span): void {
    const allowance = Math.max(EXPANSION.characters, EXPANSION.times * this.text.length);
    const limit = Math.min(allowance, this.setting.limits.inputBytes);
    this.expanded += characters;
    if (this.expanded > limit) throw new LimitExceeded('expansion', limit, reference);
  }

  /** The place of a fault for which a library gives only an offset. */
  protected characterAt(offset: number): Span {
    const start = Math.max(this.source.start, Math.min(offset, this.text.length));
    const [character = ''] = this.text.slice(start, start + 2);
    return { start, end: start + character.length };
  }
}

/** The `open` of a format that a library reads. */
export function libraryReader(
  Reader: new (setting: ListenerSetting) => LibraryReader,
): (input: string | Uint8Array, options: OpenOptions) => Opened {
  return (input, options) =>
    openWith(input, options, CONVERT_CODES['invalid-encoding'], (setting) =>
      new Reader(setting).content(),
    );
}
