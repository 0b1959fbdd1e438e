import type { CharStream, Interval } from 'antlr4ng';

const EOF = -1;

/**
 * Feeds an ANTLR lexer code points, but counts in UTF-16 units. Its tokens then carry offsets into
 * the JavaScript string, and the text is not copied.
 */
export class StringStream implements CharStream {
  name = '';
  index: number;

  constructor(
    private readonly text: string,
    private readonly start: number,
  ) {
    this.index = start;
  }

  get size(): number {
    return this.text.length;
  }

  /** A lexer without predicates never looks further than the next character. */
  LA(): number {
    return this.text.codePointAt(this.index) ?? EOF;
  }

  consume(): void {
    this.index += this.LA() > 0xffff ? 2 : 1;
  }

  seek(index: number): void {
    this.index = index;
  }

  reset(): void {
    this.index = this.start;
  }

  mark(): number {
    return -1;
  }

  release(): void {
    // The whole text stays in memory, so a mark holds nothing.
  }

  getTextFromRange(start: number, stop: number): string {
    return this.text.slice(start, stop + 1);
  }

  getTextFromInterval({ start, stop }: Interval): string {
    return this.getTextFromRange(start, stop);
  }

  getSourceName(): string {
    return this.name;
  }
}
