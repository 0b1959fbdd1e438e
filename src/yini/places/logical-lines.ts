import type { Token } from '../../core/engine/contract';
import { tokensOf } from '../../core/engine/vocabulary';
import { countUpTo, type Source, type Span } from '../../core/text/source';
import { T, type Syntax } from '../syntax';

/** What stands between two line breaks of the grammar. A block comment or a string may span more. */
export interface LogicalLine extends Span {
  /** `fixed` is a shebang, or a comment that instructs a tool about the whole file. */
  readonly kind: 'blank' | 'comment' | 'fixed' | 'disabled' | 'code';
  /** From the first to the last token that is no comment, on a line of code. */
  readonly code: Span;
}

const COMMENTS: readonly number[] = [
  T.LINE_COMMENT,
  T.BLOCK_COMMENT,
  T.SEMICOLON_LINE,
  T.SHEBANG,
  T.HASH_HEX_VALUE,
  T.HASH_HEX_ITEM,
];

export function isComment({ type }: Token): boolean {
  return COMMENTS.includes(type);
}

const FILE_INSTRUCTION = /^\W*yini-(schema:|lint-(disable|enable)(?!-))/;

/** The lines of a document without errors, and which comments go with which entry. */
export class LogicalLines {
  private readonly lines: LogicalLine[] = [];
  private readonly starts: number[];

  constructor(syntax: Syntax, source: Source) {
    let start = source.start;
    let kind: LogicalLine['kind'] = 'blank';
    let code = { start, end: start };
    for (const token of tokensOf(syntax.grammar, source)) {
      if (token.type === T.NEWLINE) {
        this.lines.push({ start, end: token.start, kind, code });
        start = token.end;
        kind = 'blank';
      } else if (isComment(token) || token.type === T.DISABLED_LINE) {
        if (kind !== 'code') kind = kindOfComment(token, source);
      } else if (token.type !== T.SPACE) {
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

function kindOfComment(token: Token, source: Source): LogicalLine['kind'] {
  if (token.type === T.DISABLED_LINE) return 'disabled';
  return token.type === T.SHEBANG || FILE_INSTRUCTION.test(source.slice(token))
    ? 'fixed'
    : 'comment';
}
