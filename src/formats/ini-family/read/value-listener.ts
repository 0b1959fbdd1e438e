import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { emptyAt, isBlank } from '../../../core/text/spans';
import { replace } from '../../../core/text/text-edit';
import { DataListener, type ListenerSetting } from '../../kit/read/data-listener';
import { CODES } from '../codes';
import type { Dialect } from '../dialect';
import { pieceNamed, type Piece } from './pieces';

const NO_BREAK_SPACES = new Set('\u00A0\u2007\u202F');

/** Reads what follows a key: its separator, and the pieces of its value. */
export abstract class ValueListener extends DataListener {
  override readonly noticedTokens: readonly number[];

  /** Of the entry at hand. A bare key has none. */
  protected separator: Token | undefined = undefined;
  protected value = '';
  /** From the first piece that is no blank to the last. */
  protected span: Span = emptyAt(0);
  /** The blanks that will count if another piece follows. */
  protected blanks = '';
  /** Whether the last piece takes in the next line. */
  protected isContinued = false;

  private endsBare = true;
  private tightComment: Token | undefined = undefined;

  constructor(
    setting: ListenerSetting,
    protected readonly dialect: Dialect,
  ) {
    super(setting);
    const type = dialect.grammar.tables.tokens.indexOf('TIGHT_COMMENT');
    this.noticedTokens = type < 0 ? [] : [type];
  }

  override notice(comment: Token): void {
    this.tightComment = comment;
  }

  exitSeparator(separator: Token): void {
    this.separator = separator;
    this.span = emptyAt(separator.end);
  }

  exitPiece(token: Token): void {
    const piece = this.pieceOf(token);
    const meaning = piece.meaning(this.slice(token), this.dialect);
    this.isContinued = piece.continues === true;
    if (piece.isBlank) {
      if (this.value !== '') this.blanks += meaning;
      return;
    }
    this.value += this.blanks + meaning;
    this.blanks = '';
    this.endsBare = piece.isBare === true;
    const { start, end } = this.span;
    this.span = { start: start === end ? token.start : start, end: token.end };
  }

  protected startValue(offset: number): void {
    this.separator = undefined;
    this.isContinued = false;
    this.value = this.blanks = '';
    this.span = emptyAt(offset);
    this.endsBare = true;
  }

  protected nameOf({ type }: Token): string {
    return this.dialect.grammar.tables.tokens[type];
  }

  protected pieceOf(token: Token): Piece {
    return pieceNamed(this.nameOf(token));
  }

  /** Warns of what reads otherwise than it looks. */
  protected checkLooks(key: Span): void {
    const { separator, span, tightComment } = this;
    if (separator === undefined) return;
    if (key.end > key.start) this.checkSpace(key.end - 1, 'key');
    if (span.end > span.start) this.checkSpace(span.start, 'value');
    if (tightComment && tightComment.start >= span.end && this.endsBare)
      this.report({ code: CODES['taken-for-comment'], span: tightComment });
  }

  /** `at` is the character next to the separator. The fix covers all the spaces around it. */
  private checkSpace(at: number, part: string): void {
    const { text } = this;
    if (!NO_BREAK_SPACES.has(text[at])) return;
    const isSpace = (offset: number): boolean =>
      NO_BREAK_SPACES.has(text[offset]) || isBlank(text[offset]);
    const run = { start: at, end: at + 1 };
    while (isSpace(run.start - 1)) run.start--;
    while (isSpace(run.end)) run.end++;
    const span = { start: at, end: at + 1 };
    this.report({ code: CODES['no-break-space'], span, details: { part }, fix: replace(run, ' ') });
  }
}
