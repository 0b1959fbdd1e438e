// The one token filter, for grammars whose structure lies in their indentation, as Python's does.
import { END_OF_INPUT, type Token, type TokenFilter } from '../engine/contract';
import { indentAt } from '../lines';
import type { Source } from '../source';

/** The token types of one grammar. Its lexer must treat each line on its own. */
export interface IndentRules {
  readonly newline: number;
  readonly indent: number;
  readonly dedent: number;
  /** Between these, line breaks and indentation mean nothing. */
  readonly openers?: readonly number[];
  readonly closers?: readonly number[];
  /** What follows this token at the start of a line counts as indented to its own column. */
  readonly bullet?: number;
  /** The deeper lines below one of these are free text, and become the one token `text`. */
  readonly textOpeners: readonly number[];
  readonly text: number;
  /** How many spaces deeper than its owner free text stands, at the least. */
  readonly textMargin: number;
  /** Whether the parser is to be spared a token. */
  isDropped?(token: Token, source: Source): boolean;
}

/**
 * Ends every line that holds something with one NEWLINE, and drops the others. A deeper line gets
 * an INDENT and a shallower one DEDENTs; in a column that is not open, it gets an INDENT after them.
 */
export function indentationFilter(rules: IndentRules): TokenFilter {
  return (next, source) => {
    const lines = new LineFilter(rules, next, source);
    return () => lines.next();
  };
}

class LineFilter {
  private readonly columns = [0];
  private queue: Token[] = [];
  private taken = 0;
  private lineStart: number;
  private token: Token;

  constructor(
    private readonly rules: IndentRules,
    private readonly lex: () => Token,
    private readonly source: Source,
  ) {
    this.lineStart = source.start;
    this.token = this.lexKept();
  }

  next(): Token {
    if (this.taken === this.queue.length) {
      this.queue = [];
      this.taken = 0;
      this.readLine();
    }
    return this.queue[this.taken++];
  }

  private readLine(): void {
    const { rules, columns, queue } = this;
    while (this.token.type === rules.newline) this.lineStart = this.take().end;
    if (this.token.type === END_OF_INPUT) {
      this.moveTo(0);
      return void queue.push(this.token);
    }

    this.moveTo(this.token.start - this.lineStart);
    let ownerColumn = columns[columns.length - 1];
    while (this.token.type === rules.bullet) {
      queue.push(this.take());
      if (this.isAtLineEnd()) break;
      const column = this.token.start - this.lineStart;
      // Text straight after a bullet belongs to the bullet.
      if (!rules.textOpeners.includes(this.token.type)) ownerColumn = column;
      this.moveTo(column);
    }

    let depth = 0;
    let opensText = false;
    while (depth > 0 ? this.token.type !== END_OF_INPUT : !this.isAtLineEnd()) {
      const token = this.take();
      if (token.type === rules.newline) continue;
      queue.push(token);
      if (rules.openers?.includes(token.type)) depth++;
      else if (depth === 0) opensText ||= rules.textOpeners.includes(token.type);
      else if (rules.closers?.includes(token.type)) depth--;
    }
    if (opensText) this.readText(ownerColumn + rules.textMargin);
    const { start, end } = this.token;
    queue.push({ type: rules.newline, start, end });
  }

  /** The token runs from the start of the first line of text to the end of the last with content. */
  private readText(column: number): void {
    const { source } = this;
    const margin = ' '.repeat(column);
    const first = source.lineNumberAt(this.token.start) + 1;
    let end: number | undefined;
    for (let number = first; number <= source.lineCount; number++) {
      const line = source.line(number);
      const indent = indentAt(source, line.start);
      if (indent.length === line.end - line.start) continue;
      if (!indent.startsWith(margin)) break;
      end = line.end;
    }
    if (end === undefined) return;
    this.queue.push({ type: this.rules.text, start: source.line(first).start, end });
    while (this.token.start < end) this.take();
  }

  private moveTo(column: number): void {
    const { columns, queue, rules } = this;
    const { start } = this.token;
    for (; columns[columns.length - 1] > column; columns.pop())
      queue.push({ type: rules.dedent, start, end: start });
    if (columns[columns.length - 1] === column) return;
    columns.push(column);
    queue.push({ type: rules.indent, start, end: start });
  }

  private isAtLineEnd(): boolean {
    return this.token.type === this.rules.newline || this.token.type === END_OF_INPUT;
  }

  private take(): Token {
    const { token } = this;
    this.token = this.lexKept();
    return token;
  }

  private lexKept(): Token {
    let token = this.lex();
    while (this.rules.isDropped?.(token, this.source)) token = this.lex();
    return token;
  }
}
