// What stands between the tokens of statements: comments, disabled lines and line breaks.
import type { Token } from '../../core/engine/contract';
import type { Source } from '../../core/text/source';
import { T, type Edition } from '../edition';
import { Lookahead } from '../lookahead';
import { isRemark } from '../places/comments';

/** A comment or disabled line, and the number of line breaks before it. */
export interface Remark {
  readonly token: Token;
  readonly breaks: number;
}

export interface Gap {
  readonly remarks: readonly Remark[];
  /** The line breaks after the last remark. */
  readonly breaks: number;
}

export const NO_GAP: Gap = { remarks: [], breaks: 0 };

/** Lexes only the gaps, since the statements have their tokens already. */
export class Gaps {
  private readonly scanner: ReturnType<Lookahead['scanner']>;

  constructor(
    private readonly source: Source,
    private readonly edition: Edition,
  ) {
    this.scanner = new Lookahead(edition, source).scanner(source.start);
  }

  /** Goes on after a token of a statement. */
  skipTo(offset: number): void {
    this.scanner.end = offset;
  }

  /** Passes over a comma that follows at once, and so has no line break or comment before it. */
  skipIfNext({ start, end }: Token): void {
    if (start === this.scanner.end) this.skipTo(end);
  }

  /** Reads on to an offset. Commas and plus signs are passed over, as the formatter writes its own. */
  before(offset: number, followsComma = false): Gap {
    const { scanner } = this;
    if (offset === scanner.end + 1 && this.source.text[scanner.end] === ' ') return NO_GAP;
    let remarks: Remark[] | undefined;
    let breaks = 0;
    while (scanner.end < offset) {
      const type = scanner.scan();
      if (type === T.NEWLINE) breaks++;
      else if (type === T.COMMA) breaks = followsComma && !remarks ? 0 : Math.min(breaks, 1);
      else if (type !== T.SPACE) {
        const token = { type, start: scanner.start, end: scanner.end };
        if (!isRemark(token, this.edition)) continue;
        (remarks ??= []).push({ token, breaks });
        breaks = 0;
      }
    }
    return remarks || breaks > 0 ? { remarks: remarks ?? NO_GAP.remarks, breaks } : NO_GAP;
  }
}
