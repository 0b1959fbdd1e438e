// Where a text without quotes was meant to end. The lexer cannot know: it takes the `#` of
// `abc#123` and the `/*` of `src/*.ts` for the start of a comment.
import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import { isBlank, isLineBreak } from '../../../core/text/spans';
import { T, type SpeltRule } from '../../edition';
import { endsLine, isCloser, isOpener, type Lookahead } from '../../lookahead';
import { isComment, textOfComment } from '../../places/comments';
import { closerOf } from '../brackets/pairing';

export interface BareText {
  readonly last: Token;
  /** The first mark in the text that the lexer takes to run on, as a comment does. */
  readonly mark: Span | undefined;
  /** Where something starts that may as well be part of the text as not. */
  readonly doubt: number | undefined;
}

/** What a mark that touches the text is meant as. */
type Intent = 'text' | 'end' | 'doubt';

const MARKS = ['LINE_COMMENT', 'HASH_PREFIX', 'COMMENT_OPENER', 'SEMICOLON_LINE'] as const;
const LONE_QUOTES: readonly number[] = [
  T.UNCLOSED_STRING,
  T.UNCLOSED_BACKTICKED_NAME,
  T.CURLY_STRING,
];

/** The text that starts with `first`. It ends on that line: in a list or object, at a comma or closer. */
export function bareTextAt(lookahead: Lookahead, first: Span, isEntry: boolean): BareText {
  return new BareTextReader(lookahead, isEntry).read(first.start);
}

/** Whether a comment may have been meant as text, as in `1px solid #fff`, `see #42` and `rm /*.log`. */
export function mayBeText({ source, edition }: Lookahead, comment: Token): boolean {
  if (comment.type === T.UNCLOSED_COMMENT) return true;
  if (!isComment(comment, edition)) return false;
  if (comment.type === T.HASH_HEX_VALUE || comment.type === T.HASH_HEX_ITEM) return true;
  const [word] = textOfComment(source.slice(comment), edition).split(/\s/, 1);
  const isBlock = comment.type === T.MULTILINE_COMMENT;
  return isBlock ? /[^*]/.test(word) : /^\d|[^/]\//.test(word);
}

/** Whether a comment may rather run from the star of one glob to that of another. */
export function joinsGlobs({ source, edition }: Lookahead, token: Token): boolean {
  if (!isComment(token, edition)) return false;
  const body = textOfComment(source.slice(token), edition);
  return /^[^\s*]\S*\s/.test(body) && /[^\s,\]}]/.test(source.text.charAt(token.end));
}

class BareTextReader {
  private readonly text: string;
  private mark: Span | undefined = undefined;
  private doubt: number | undefined = undefined;
  private readonly open: Token[] = [];
  private isMispaired = false;
  private isAllWords = true;
  private hasSemicolon = false;

  constructor(
    private readonly lookahead: Lookahead,
    private readonly isEntry: boolean,
  ) {
    this.text = lookahead.source.text;
  }

  read(start: number): BareText {
    const scanner = this.lookahead.scanner(start);
    let last: Token = this.dashesAt(start) ?? scanner.next();
    let comment: Token | undefined;
    for (let token = last; ;) {
      if (token === last) this.count(token);
      scanner.end = token.end;
      const touches = token === last;
      const mark: Token | undefined =
        this.dashesAt(token.end) ?? (touches ? this.textMarkAt(token.end) : undefined);
      token = mark ?? scanner.next();
      if (mark === undefined && mayBeText(this.lookahead, token)) this.doubt ??= token.start;
      if (mark === undefined && scanner.hidden) {
        if (isComment(token, this.lookahead.edition)) comment ??= token;
        continue;
      }
      if (this.endsText(token)) return this.endingAt(token, last);
      this.doubt ??= comment?.start;
      last = token = this.asText(token, touches);
    }
  }

  private endingAt(next: Token, last: Token): BareText {
    // A bracket that does not pair up may be the text's, or the list's.
    if (this.isEntry && (this.open.length > 0 || this.isMispaired))
      return { last, mark: undefined, doubt: last.start };
    const doubt = this.doubt ?? (isCloser(next) && this.goesOnAfter(next) ? next.start : undefined);
    return { last, mark: this.mark, doubt };
  }

  /** The brackets of `[a-z]+` and `[Bb]in` are no list's. */
  private goesOnAfter(closer: Token): boolean {
    const next = this.lookahead.tokenAt(closer.end);
    const isDelimiter = next.type === T.COMMA || next.type === T.SEMICOLON_LINE || isCloser(next);
    return next.start === closer.end && !isDelimiter && !endsLine(next);
  }

  private count(token: Token): void {
    const { names, plainScalars } = this.lookahead.edition;
    const opener = isCloser(token) ? this.open.pop() : undefined;
    if (isOpener(token)) this.open.push(token);
    this.isMispaired ||= opener !== undefined && closerOf(opener) !== token.type;
    // In `{ a: x{y#1, b: 1 }`, the closer that follows is as likely the object's.
    const isAfterMark = (this.open.at(-1)?.start ?? Infinity) < (this.mark?.start ?? 0);
    this.isMispaired ||= token.type === T.COMMA && isAfterMark;
    this.isAllWords &&=
      token.type === T.BARE_TEXT || names.has(token.type) || plainScalars.has(token.type);
  }

  private endsText(token: Token): boolean {
    if (endsLine(token) || token.type === T.SEMICOLON_LINE) return true;
    if (this.open.length > 0) return false;
    if (this.isEntry && (token.type === T.COMMA || isCloser(token))) return true;
    const { lookahead } = this;
    return (
      token.type === T.PLUS && lookahead.edition.strings.has(lookahead.contentAt(token.end).type)
    );
  }

  /** The quote of `it's` would take the rest of the line with it. */
  private asText(token: Token, touches: boolean): Token {
    return touches && this.isLoneQuote(token) ? this.markOver(token.start, token.start + 1) : token;
  }

  /** The `--` of `ls --all` disables no line. */
  private dashesAt(start: number): Token | undefined {
    const dashes = this.lookahead.edition.spellingAt('DISABLED_LINE', this.text, start);
    return dashes === undefined ? undefined : this.markOver(start, start + dashes.length);
  }

  /** The quotes of `it's, isn't` make a string that was never meant. */
  private isLoneQuote(token: Token): boolean {
    const { lookahead } = this;
    if (token.type !== T.RAW_STRING) return LONE_QUOTES.includes(token.type);
    const joinsEntries = lookahead.source
      .slice(token)
      .includes(`${lookahead.edition.spelt.COMMA} `);
    const next = lookahead.scanner(token.end).next();
    return next.type === T.NAME || (this.isEntry && joinsEntries && !this.endsText(next));
  }

  /** Asks for the spelling and not for the token, which may reach to the end of the file. */
  private textMarkAt(start: number): Token | undefined {
    for (const rule of MARKS) {
      const spelling = this.lookahead.edition.spellingAt(rule, this.text, start)?.trimEnd();
      if (spelling === undefined) continue;
      const end = start + spelling.length;
      const intent = this.intentOf(rule, { start, end });
      if (intent === 'doubt') this.doubt ??= start;
      if (intent !== 'text') return undefined;
      this.hasSemicolon ||= rule === 'SEMICOLON_LINE';
      return this.markOver(start, end);
    }
    return undefined;
  }

  private markOver(start: number, end: number): Token {
    this.mark ??= { start, end };
    return { type: T.STRAY_CHARACTER, start, end };
  }

  private intentOf(rule: SpeltRule, mark: Span): Intent {
    if (rule === 'COMMENT_OPENER') return this.intentOfOpener(mark);
    if (!this.isSpaceAt(mark.end)) return 'text';
    const isLast = this.endsText(this.lookahead.tokenAt(mark.end));
    if (rule === 'SEMICOLON_LINE') {
      if (isLast && this.hasSemicolon) return 'text';
      // `name = Ann;` is a habit from other languages, and `[a; b]` a list with wrong separators.
      return this.isAllWords && (isLast || this.isEntry) ? 'end' : 'doubt';
    }
    if (isLast) return 'text';
    // `C# and F#` is a likely text, and `host// note` is not.
    return this.lookahead.edition.spellingAt('HASH_PREFIX', this.text, mark.start)
      ? 'doubt'
      : 'end';
  }

  /** It opens a comment only if a closer follows that is written as that of a comment is. */
  private intentOfOpener(opener: Span): Intent {
    const { text } = this;
    const { COMMENT_OPENER, COMMENT_CLOSER } = this.lookahead.edition.spelt;
    const next = text.indexOf(COMMENT_OPENER, opener.end);
    const rest = text.slice(opener.end, next < 0 ? undefined : next + 1);
    const length = rest.indexOf(COMMENT_CLOSER);
    if (length < 0) return 'text';
    const [start, end] = [opener.end, opener.end + length];
    const body = text.slice(start, end);
    if (this.isSpaceAt(start) && this.isSpaceAt(end - 1)) {
      if (!/[\r\n]/.test(body)) return 'end';
      return this.isSpaceAt(end + COMMENT_CLOSER.length) ? 'doubt' : 'text';
    }
    const isRemark = /^[\p{L} ]+$/u.test(body) && this.isSpaceAt(end + COMMENT_CLOSER.length);
    return isRemark ? 'doubt' : 'text';
  }

  private isSpaceAt(offset: number): boolean {
    const character = this.text.at(offset);
    return character === undefined || isBlank(character) || isLineBreak(character);
  }
}
