// 7.4 A fault that an old hexadecimal number such as `#336699` leaves behind as a comment
// is reported as that number, once.
import type { Fault } from '../../../core/diagnostics/fault';
import type { Token } from '../../../core/engine/contract';
import { T } from '../../edition';
import type { Lookahead } from '../../lookahead';
import { hashHexFault } from '../../read/hidden-tokens';

export class HashHexBlame {
  /** The last such comment in the statement at hand. */
  comment: Token | undefined = undefined;
  private blamed: Token | undefined = undefined;

  constructor(
    private readonly lookahead: Lookahead,
    private readonly report: (fault: Fault) => void,
  ) {}

  /** Whether it takes the blame for a syntax error: a row says so, or it hides a closer. */
  takes({ code: { name }, span }: Fault): boolean {
    const { comment } = this;
    const isUnclosed = name === 'unclosed-list' || name === 'unclosed-object';
    const hidesCloser = comment?.type === T.HASH_HEX_ITEM && comment.start > span.start;
    return (name === 'hash-hex' || (isUnclosed && hidesCloser)) && this.blame();
  }

  /** Whether it has swallowed the entry that is missing at an offset. */
  takesEntryAt(at: number): boolean {
    const { comment } = this;
    const isBefore = comment !== undefined && comment.start < at;
    return isBefore && this.lookahead.contentAt(comment.end).start >= at && this.blame();
  }

  private blame(): boolean {
    const { comment } = this;
    if (comment && comment !== this.blamed) this.report(hashHexFault(this.lookahead, comment));
    this.blamed = comment;
    return comment !== undefined;
  }
}
