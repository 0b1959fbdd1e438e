import type { Token } from '../../../core/engine/contract';
import type { Span } from '../../../core/text/source';
import {
  across,
  emptyAt,
  endOfLineAbove,
  inside,
  isBlank,
  isLineBreak,
  startOfNextLine,
  trimmed,
} from '../../../core/text/spans';
import { CODES } from './codes';
import { memberAt, MemberListener } from './member-listener';
import { AcornList, AcornObject, ARGUMENT, CHILDREN, HEADER, ID, type Member } from './nodes';
import { INDENT, INDENTED } from './syntax';

export class IndentedListener extends MemberListener {
  /** The block or text that has just ended, which a closer in its column may follow (4.3). */
  private closable: Member | undefined = undefined;
  private textMember: Member | undefined = undefined;
  private parts: [string, Span][] = [];

  exitHeader(token: Token): void {
    const span = trimmed(this.text, token);
    this.outline.put(HEADER, this.slice(span), { span, places: [] });
  }

  /** 4.1: only a block has lines below it, and those stand one level deeper. */
  enterNested(span: Token): void {
    const { member, container } = this.frame;
    const isAllowed =
      container !== undefined &&
      this.frames.length > 1 &&
      this.columnOf(span.start) === this.columnOf(member.start) + INDENT.length;
    if (
      !isAllowed &&
      (this.frames.length === 1 || this.isSound({ start: member.start, end: member.end }))
    )
      this.refuseIndent(span);
    this.checkDepth(this.frames.length - 1, span);
    this.closable = undefined;
  }

  override enterMember(first: Token): void {
    this.refuseTab(first);
    super.enterMember(first);
  }

  override exitMember(): void {
    const { member, container } = this.frame;
    this.closable = container || this.textMember === member ? member : undefined;
    super.exitMember();
  }

  enterClosingLine(closer: Token): void {
    const { closable } = this;
    this.refuseTab(closer);
    if (closable === undefined) this.fault({ code: CODES['misplaced-closer'], span: closer });
    else closable.end = closer.end;
    this.frame.member.end = closer.end;
    this.frames.push({
      member: memberAt(closer.start),
      container: undefined,
      depth: this.frame.depth,
    });
  }

  exitClosingLine(): void {
    this.frames.pop();
    this.closable = undefined;
  }

  /** 4.4: lines of blanks at the end of a text belong to it only if its own closer follows. */
  exitIndentedText(colon: Token, last: Token): void {
    const { text } = this;
    const member = (this.textMember = this.frame.member);
    let next = last.end;
    while (isBlank(text[next]) || isLineBreak(text[next])) next++;
    const isClosed = text[next] === ']' && this.columnOf(next) === this.columnOf(member.start);
    const start = startOfNextLine(text, colon.end);
    const lines = across(emptyAt(start), emptyAt(isClosed ? endOfLineAbove(text, next) : last.end));
    this.defineText(this.dedented(lines, member), last.type === INDENTED.TEXT_LINES ? last : colon);
  }

  exitElementId(token: Token): void {
    this.parts.push([ID, inside(token, 1, 0)]);
  }

  exitArgument(token: Token): void {
    this.parts.push([ARGUMENT, inside(token, 1, 0)]);
  }

  exitElement(_first: Token, last: Token): void {
    const { parent, words, frame } = this;
    const key = across(words[0], words[words.length - 1]);
    const element = new AcornObject(across(key, last), key);
    element.block = frame.member;
    element.isElement = true;
    frame.member.headEnd = frame.member.end = last.end;
    for (const [name, span] of this.parts)
      element.put(name, this.slice(span), { span, places: [] });
    this.parts = [];
    this.put(
      this.itemIn(parent instanceof AcornList ? parent : this.childrenOf(parent, key)),
      key,
      element.object,
      element,
    );
    this.open(element, 1);
  }

  private childrenOf(parent: AcornObject, word: Span): AcornList {
    const list = (parent.nodeOf(CHILDREN) as AcornList | undefined) ?? new AcornList(word);
    if (list.nodes.length === 0) parent.put(CHILDREN, list.values, list);
    this.addPlace(list, word);
    return list;
  }

  private refuseTab(first: Span): void {
    for (let at = first.start - this.columnOf(first.start); at < first.start; at++)
      if (this.text[at] === '\t') return this.refuseIndent(first);
  }

  private refuseIndent({ start }: Span): void {
    const span = { start: start - this.columnOf(start), end: start };
    this.fault({
      code: CODES['wrong-indentation'],
      span,
      variant: this.slice(span).includes('\t') ? 'tab' : undefined,
    });
  }
}
