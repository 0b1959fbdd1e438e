import { isInserted, type Token } from '../../core/engine/contract';
import { across } from '../../core/spans';
import { CODES } from './codes';
import { MemberListener } from './member-listener';

/** After any fault, closers that do not add up may follow from it, and are not reported. */
export class ClosedListener extends MemberListener {
  exitClosedText(opener: Token, closer: Token): void {
    const { source } = this;
    const { member } = this.frame;
    const [first, last] = [
      source.lineNumberAt(opener.start) + 1,
      source.lineNumberAt(closer.start) - 1,
    ];
    const hasLines = first <= last;
    const text = hasLines
      ? this.dedented({ start: source.line(first).start, end: source.line(last).end }, member)
      : '';
    this.defineText(text, across(opener, closer));
    this.requireWritten(closer);
  }

  enterCloser(closer: Token): void {
    this.frame.member.end = closer.end;
    this.requireWritten(closer);
  }

  enterStrayCloser(span: Token): void {
    if (!this.hasFaults) this.fault({ code: CODES['stray-closer'], span });
  }

  private requireWritten(closer: Token): void {
    const { start, nameEnd } = this.frame.member;
    if (isInserted(closer) && !this.hasFaults)
      this.fault({ code: CODES['unclosed-block'], span: { start, end: nameEnd } });
  }
}
