import { isInserted, type Token } from '../../../core/engine/contract';
import { across, emptyAt, endOfLineAbove, startOfNextLine } from '../../../core/text/spans';
import { CODES } from './codes';
import { MemberListener } from './member-listener';

/** After any fault, closers that do not add up may follow from it, and are not reported. */
export class ClosedListener extends MemberListener {
  exitClosedText(opener: Token, closer: Token): void {
    const start = startOfNextLine(this.text, opener.end);
    const lines = across(emptyAt(start), emptyAt(endOfLineAbove(this.text, closer.start)));
    this.defineText(this.dedented(lines, this.frame.member), across(opener, closer));
    this.requireWritten(closer);
  }

  enterCloser(closer: Token): void {
    this.frame.member.end = closer.end;
    this.requireWritten(closer);
  }

  exitStrayCloser(span: Token): void {
    if (!this.hasFaults) this.fault({ code: CODES['stray-closer'], span });
  }

  private requireWritten(closer: Token): void {
    const { start, nameEnd } = this.frame.member;
    if (isInserted(closer) && !this.hasFaults)
      this.fault({ code: CODES['unclosed-block'], span: { start, end: nameEnd } });
  }
}
