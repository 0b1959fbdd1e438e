import { createScanner } from 'jsonc-parser';
import type { Comment } from '../../../core/editing/opened';
import type { Source, Span } from '../../../core/text/source';
import { malformed, type Unreadable } from '../../kit/read/library-reader';

/** By the package's `SyntaxKind`, a constant enum that counts from 1. */
// prettier-ignore
const KINDS = [
  '{', '}', '[', ']', ',', ':', 'null', 'true', 'false', 'string', 'number',
  'line comment', 'block comment', 'blank', 'blank', 'unknown', 'end',
] as const;

/** By its `ScanError`, which also counts from 1. */
const FAULTS = [
  'this comment is never closed',
  'this string is not closed on its line',
  'this number ends too early',
  'a \\u in this string lacks its four hexadecimal digits',
  'this string has an unknown escape; a backslash is written \\\\',
  'this string has a tab or control character, which must be escaped',
];

export type Kind = (typeof KINDS)[number];

/** The tokens of a JSON text, without blanks and comments. */
export class Tokens {
  kind: Kind = 'blank';
  /** Where the token before the current one ends. */
  previousEnd = 0;
  private readonly scanner: ReturnType<typeof createScanner>;

  constructor(source: Source) {
    this.scanner = createScanner(source.text);
    this.scanner.setPosition(source.start);
    this.advance();
  }

  get span(): Span {
    return { start: this.scanner.getTokenOffset(), end: this.scanner.getPosition() };
  }

  /** The content of a string, or the text of any other token. */
  get value(): string {
    return this.scanner.getTokenValue();
  }

  advance(): void {
    this.previousEnd = this.scanner.getPosition();
    do {
      this.kind = KINDS[this.scanner.scan() - 1];
      const fault = this.scanner.getTokenError();
      if (fault > 0) throw malformed('JSON', FAULTS[fault - 1], this.span);
    } while (
      this.kind === 'blank' ||
      this.kind === 'line comment' ||
      this.kind === 'block comment'
    );
  }

  /** Passes the current token if it is of that kind. */
  take(kind: Kind): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  expected(what: string): Unreadable {
    if (this.kind !== 'end') return malformed('JSON', `expected ${what}`, this.span);
    const end = { start: this.previousEnd, end: this.previousEnd };
    return malformed('JSON', `expected ${what}, but the text ends`, end);
  }
}

/** The comments of a well-formed text. */
export function* commentsIn({ text, start: first }: Source): Iterable<Comment> {
  if (!text.includes('/')) return;
  const scanner = createScanner(text);
  scanner.setPosition(first);
  for (let kind: Kind = 'blank'; kind !== 'end';) {
    kind = KINDS[scanner.scan() - 1];
    if (kind !== 'line comment' && kind !== 'block comment') continue;
    const [start, end] = [scanner.getTokenOffset(), scanner.getPosition()];
    const bodyEnd = kind === 'block comment' ? end - '*/'.length : end;
    yield { start, end, body: text.slice(start + '//'.length, bodyEnd) };
  }
}
