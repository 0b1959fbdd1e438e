import type { Token } from '../../core/engine/contract';
import { tokensOf } from '../../core/engine/vocabulary';
import { countUpTo, type Source, type Span } from '../../core/text/source';
import { T, type Edition } from '../edition';
import { isComment, isRemark, textOfComment } from './comments';

/** What stands between two line breaks of the grammar. A block comment or a string may span more. */
export interface LogicalLine extends Span {
  /** `fixed` is a shebang, or a comment that instructs a tool about the whole file. */
  readonly kind: 'blank' | 'comment' | 'fixed' | 'disabled' | 'code';
  /** From the first to the last token that is no comment, on a line of code. */
  readonly code: Span;
}

const FILE_INSTRUCTION = /^\W*yini-(schema:|lint-(disable|enable)(?!-))/;

/** The lines of a document without errors, and which comments go with which entry. */
export class LogicalLines {
  private readonly lines: LogicalLine[] = [];
  private readonly starts: number[];

  constructor(edition: Edition, source: Source, statements: readonly Span[]) {
    let next = 0;
    let start = source.start;
    let kind: LogicalLine['kind'] = 'blank';
    let code = { start, end: start };
    for (const token of tokensOf(edition.grammar, source)) {
      if (token.type === T.NEWLINE) {
        this.lines.push({ start, end: token.start, kind, code });
        start = token.end;
        kind = 'blank';
      } else if (isRemark(token, edition)) {
        if (kind !== 'code') kind = kindOfComment(token, source, edition);
      } else if (token.type !== T.SPACE) {
        const startsStatement = token.start === statements[next]?.start;
        if (startsStatement) next++;
        // From RC.7 on, a comment over several lines may be all that parts two statements.
        if (startsStatement && kind === 'code') {
          this.lines.push({ start, end: code.end, kind, code });
          start = token.start;
          kind = 'blank';
        }
        code = { start: kind === 'code' ? code.start : token.start, end: token.end };
        kind = 'code';
      }
    }
    this.lines.push({ start, end: source.text.length, kind, code });
    this.starts = this.lines.map((line) => line.start);
  }

  at(offset: number): LogicalLine {
    return this.lines[this.indexAt(offset)];
  }

  before(line: Span): LogicalLine | undefined {
    return this.lines[this.indexAt(line.start) - 1];
  }

  /** Where the entry on the line of an offset starts, with the comments straight above it. */
  startWithComments(offset: number): number {
    let index = this.indexAt(offset);
    while (this.lines[index - 1]?.kind === 'comment') index--;
    return this.lines[index].start;
  }

  /**
   * Where a section ends whose last statement ends at an offset: after the comments and disabled
   * lines straight below it, but before any that describe what starts at `next`.
   */
  endWithComments(offset: number, next: number | undefined): number {
    const limit = next === undefined ? Infinity : this.startWithComments(next);
    let index = this.indexAt(offset);
    for (; index + 1 < this.lines.length; index++) {
      const { kind, start } = this.lines[index + 1];
      if ((kind !== 'comment' && kind !== 'disabled') || start >= limit) break;
    }
    return this.lines[index].end;
  }

  private indexAt(offset: number): number {
    return Math.max(countUpTo(this.starts, offset) - 1, 0);
  }
}

function kindOfComment(token: Token, source: Source, edition: Edition): LogicalLine['kind'] {
  if (!isComment(token, edition)) return 'disabled';
  const isInstruction = FILE_INSTRUCTION.test(textOfComment(source.slice(token), edition));
  return token.type === T.SHEBANG || isInstruction ? 'fixed' : 'comment';
}
