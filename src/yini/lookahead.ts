import { isInserted, type Token } from '../core/engine/contract';
import { Scanner } from '../core/engine/table/scanner';
import type { Source } from '../core/text/source';
import { T, type Edition } from './edition';

/**
 * Reads ahead of the parser, with the grammar's own lexer. That
 * lexer has no state between tokens, so it can start at any token.
 */
export class Lookahead {
  /** The hidden tokens last read across: where they start, and the visible token after them. */
  private hiddenRun: { readonly start: number; readonly next: Token } | undefined = undefined;

  constructor(
    readonly edition: Edition,
    readonly source: Source,
  ) {}

  scanner(offset: number, mode?: string, end?: number): Scanner {
    const { text } = this.source;
    const { lexer } = this.edition.grammar.tables;
    return new Scanner(lexer, end === undefined ? text : text.slice(0, end), offset, mode);
  }

  /** The first visible token from an offset on. */
  tokenAt(offset: number): Token {
    return this.scanner(offset).nextVisible();
  }

  /** The first visible token after a hidden one. A run of hidden tokens is read once for them all. */
  tokenAfterHidden({ start, end }: Token): Token {
    let run = this.hiddenRun;
    if (run === undefined || start < run.start || end > run.next.start)
      run = this.hiddenRun = { start, next: this.tokenAt(end) };
    return run.next;
  }

  /** The first visible token from an offset on that is no line break and no ignored line. */
  contentAt(offset: number): Token {
    const scanner = this.scanner(offset);
    for (;;) {
      const token = scanner.nextVisible();
      if (!isLineBreak(token) && !this.edition.ignoredLines.has(token.type)) return token;
    }
  }
}

/** For a token that the parser sees. */
export function isLineBreak({ type }: Token): boolean {
  return type === T.NEWLINE || type === T.MULTILINE_COMMENT;
}

export function endsLine(token: Token): boolean {
  return isLineBreak(token) || token.type === T.EOF;
}

/** Whether a token may follow a whole value. */
export function endsValue(token: Token): boolean {
  return endsLine(token) || isCloser(token) || token.type === T.COMMA || isPlus(token);
}

export function isSeparator({ type }: Token): boolean {
  return type === T.EQUALS || type === T.COLON;
}

export function isOpener({ type }: Token): boolean {
  return type === T.OPEN_BRACKET || type === T.OPEN_BRACE;
}

export function isCloser({ type }: Token): boolean {
  return type === T.CLOSE_BRACKET || type === T.CLOSE_BRACE;
}

export function isPlus({ type }: Token): boolean {
  return type === T.PLUS || type === T.PLUS_NUMBER;
}

/** Whether two tokens of the text stand with nothing between them. */
export function touch(before: Token, after: Token): boolean {
  return before.end === after.start && !isInserted(before);
}

/** Whether a token may run to the end of its line, over whatever stands there. */
export function isOpenEnded({ type }: Token): boolean {
  const types: readonly number[] = [
    T.UNCLOSED_STRING,
    T.UNCLOSED_TRIPLE_STRING,
    T.UNCLOSED_BACKTICKED_NAME,
    T.CURLY_STRING,
    T.BLOCK_WITH_TEXT_AFTER_OPENER,
    T.BLOCK_WITH_TEXT_AFTER_CLOSER,
    T.SEMICOLON_LINE,
    T.DISABLED_LINE,
  ];
  return types.includes(type);
}
