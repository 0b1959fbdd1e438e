// The one token filter, for grammars whose structure lies in their indentation, as Python's does.
import { END_OF_INPUT, type Token, type TokenFilter } from '../../../core/engine/contract';
import { DEFAULT_LIMITS } from '../../../core/limits';
import type { Source } from '../../../core/text/source';
import { startOfNextLine, trimmed, withoutBreak } from '../../../core/text/spans';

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
  const roles: Role[] = [];
  for (const type of rules.openers ?? []) roles[type] = 'opener';
  for (const type of rules.closers ?? []) roles[type] = 'closer';
  for (const type of rules.textOpeners) roles[type] = 'textOpener';
  return (next, source) => {
    const lines = new LineFilter(rules, roles, next, source);
    return () => lines.next();
  };
}

type Role = 'opener' | 'closer' | 'textOpener' | undefined;

class LineFilter {
  private readonly columns = [0];
  /** The tokens made for the start or the end of a line. It is filled anew, not made anew. */
  private readonly queue: Token[] = [];
  private queued = 0;
  private taken = 0;
  private lineStart: number;
  private token: Token;
  private isInLine = false;
  /** Of the line at hand: the brackets open, whether it opens text, and the column that owns that. */
  private depth = 0;
  private opensText = false;
  private ownerColumn = 0;

  constructor(
    private readonly rules: IndentRules,
    private readonly roles: readonly Role[],
    private readonly lex: () => Token,
    private readonly source: Source,
  ) {
    this.lineStart = source.start;
    this.token = this.lexKept();
  }

  next(): Token {
    if (this.taken < this.queued) return this.queue[this.taken++];
    const token = this.isInLine ? this.nextInLine() : undefined;
    if (token !== undefined) return token;
    this.queued = this.taken = 0;
    if (this.isInLine) this.endLine();
    else this.startLine();
    return this.next();
  }

  private startLine(): void {
    const { rules, roles, columns } = this;
    while (this.token.type === rules.newline) this.lineStart = this.take().end;
    if (this.token.type === END_OF_INPUT) {
      this.moveTo(0);
      return this.emit(this.token);
    }

    this.isInLine = true;
    this.moveTo(this.token.start - this.lineStart);
    this.ownerColumn = columns[columns.length - 1];
    // No listener takes more bullets than this, so the rest of such a line need not be queued.
    while (this.token.type === rules.bullet && columns.length <= 2 * DEFAULT_LIMITS.depth) {
      this.emit(this.take());
      if (this.isAtLineEnd()) break;
      const column = this.token.start - this.lineStart;
      // Text straight after a bullet belongs to the bullet.
      if (roles[this.token.type] !== 'textOpener') this.ownerColumn = column;
      this.moveTo(column);
    }
  }

  private nextInLine(): Token | undefined {
    while (this.depth > 0 && this.token.type === this.rules.newline) this.take();
    if (this.isAtLineEnd()) return undefined;
    const role = this.roles[this.token.type];
    if (role === 'opener') this.depth++;
    else if (this.depth === 0) this.opensText ||= role === 'textOpener';
    else if (role === 'closer') this.depth--;
    return this.take();
  }

  private endLine(): void {
    if (this.opensText) this.readText(this.ownerColumn + this.rules.textMargin);
    const { start, end } = this.token;
    this.emit({ type: this.rules.newline, start, end });
    this.isInLine = this.opensText = false;
  }

  /** The token runs from the start of the first line of text to the end of the last with content. */
  private readText(column: number): void {
    const { text } = this.source;
    const margin = ' '.repeat(column);
    const start = this.token.end;
    let end = start;
    for (let line = start; line < text.length;) {
      const next = startOfNextLine(text, line);
      const content = withoutBreak(text, { start: line, end: next });
      if (trimmed(text, content).end > line) {
        if (!text.startsWith(margin, line)) break;
        end = content.end;
      }
      line = next;
    }
    if (end === start) return;
    this.emit({ type: this.rules.text, start, end });
    while (this.token.start < end && this.token.end <= end) this.take();
    // A line break may have taken in the blanks before it, which are the text's.
    if (this.token.start < end) this.token = { ...this.token, start: end };
  }

  private emit(token: Token): void {
    this.queue[this.queued++] = token;
  }

  private moveTo(column: number): void {
    const { columns, rules } = this;
    const { start } = this.token;
    for (; columns[columns.length - 1] > column; columns.pop())
      this.emit({ type: rules.dedent, start, end: start });
    if (columns[columns.length - 1] === column) return;
    columns.push(column);
    this.emit({ type: rules.indent, start, end: start });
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
