// The text of a string or of a name between quotes. The grammar has already decided that it is one.
import type { Span } from '../../core/text/source';
import type { Meanings, QuotedMeaning } from '../meanings';
import { blockText } from './blocks';
import { Escapes } from './escapes';

/** One kind of string or name. */
export class QuotedForm {
  readonly escapes: Escapes | undefined;
  /** The length of each of its quotes. */
  readonly width: number;
  /** The characters that a block's margin is made of. */
  readonly margin: readonly string[];
  private readonly isVerbatim: boolean;

  constructor(
    readonly meaning: QuotedMeaning,
    meanings: Meanings,
  ) {
    const { escapes, quotes, spansLines, layout } = meaning;
    this.escapes = escapes === undefined ? undefined : Escapes.of(meanings, escapes);
    this.width = quotes[0].length;
    this.isVerbatim = escapes === undefined && layout === undefined && !spansLines;
    this.margin = meanings.spellings.MARGIN;
  }

  read(text: string, token: Span): string {
    const body = text.slice(this.bodyStart(text, token), token.end - this.width);
    if (this.isVerbatim) return body;
    const { layout, spansLines } = this.meaning;
    let laidOut = spansLines ? withLineFeeds(body) : body;
    if (layout === 'collapsed') laidOut = collapseWhiteSpace(laidOut);
    if (layout === 'block') laidOut = blockText(laidOut, this.margin);
    return this.escapes === undefined ? laidOut : this.escapes.replaceIn(laidOut);
  }

  /** The prefix and the quote of a token, as they are written. */
  delimitersOf(literal: string): { prefix: string; quote: string } {
    const start = this.bodyStart(literal, { start: 0, end: literal.length });
    return { prefix: literal.slice(0, start - this.width), quote: literal.slice(-this.width) };
  }

  /** After the prefix and the opening quote, which is the first thing that looks like the closing one. */
  bodyStart(text: string, { start, end }: Span): number {
    const quote = text.charCodeAt(end - this.width);
    while (start < end && text.charCodeAt(start) !== quote) start++;
    return start + this.width;
  }
}

/** 13.2 */
function withLineFeeds(body: string): string {
  return body.includes('\r') ? body.replace(/\r\n?/g, '\n') : body;
}

/** The H string of the edition rc5. */
function collapseWhiteSpace(body: string): string {
  return body
    .split(/[ \t\r\n]+/)
    .filter(Boolean)
    .join(' ');
}
