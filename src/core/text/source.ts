/** A stretch of text, as offsets into the JavaScript string. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Lines and columns count from 1, columns in code points. */
export interface Position {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export const BYTE_ORDER_MARK = '\uFEFF';

/** A text and the means to turn its offsets into places. The indexes are built on first use. */
export class Source {
  /** Where the content begins: after a byte order mark, if there is one. */
  readonly start: number;
  private lineStartIndex?: number[];
  private surrogatePairIndex?: number[];

  constructor(readonly text: string) {
    this.start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
  }

  /** One more than the number of line breaks. */
  get lineCount(): number {
    return this.lineStarts.length;
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  positionAt(offset: number): Position {
    const line = this.lineNumberAt(offset);
    const lineStart = this.lineStarts[line - 1];
    // An index, not a count along the line: one line may be megabytes long and full of faults.
    const pairs = (this.surrogatePairIndex ??= this.endsOf(/[\uD800-\uDBFF][\uDC00-\uDFFF]/g, []));
    const pairsOnLine = countUpTo(pairs, offset) - countUpTo(pairs, lineStart);
    return { offset, line, column: Math.max(offset - lineStart - pairsOnLine, 0) + 1 };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.positionAt(start), end: this.positionAt(end) };
  }

  lineNumberAt(offset: number): number {
    return Math.max(countUpTo(this.lineStarts, offset), 1);
  }

  /** The line that holds the offset, without its line break. */
  lineAt(offset: number): Span {
    return this.line(this.lineNumberAt(offset));
  }

  /** The line of that number, without its line break. */
  line(number: number): Span {
    const start = this.lineStarts[number - 1];
    if (number === this.lineCount) return { start, end: this.text.length };
    const next = this.lineStarts[number];
    return { start, end: next - (this.text.startsWith('\r\n', Math.max(next - 2, start)) ? 2 : 1) };
  }

  private get lineStarts(): number[] {
    return (this.lineStartIndex ??= this.endsOf(/\r\n?|\n/g, [this.start]));
  }

  private endsOf(pattern: RegExp, offsets: number[]): number[] {
    while (pattern.test(this.text)) offsets.push(pattern.lastIndex);
    return offsets;
  }
}

/** How many entries of an ascending list are at most `limit`. */
export function countUpTo(ascending: readonly number[], limit: number): number {
  let low = 0;
  let high = ascending.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
