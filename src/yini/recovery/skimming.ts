// Far past the limit on diagnostics nobody will see a mistake named, so a plainly lost line is passed over.
import type { Repair, Stall, Token } from '../../core/engine/contract';
import type { Scanner } from '../../core/engine/table/scanner';
import { CODES } from '../codes';
import { T } from '../edition';
import { endsLine, type Lookahead } from '../lookahead';
import type { Damage } from './guard';
import { openRolesOf } from './situation';

/** With names and values, these cannot make a header, or carry a statement on to the next line. */
const HARMLESS = [
  T.EQUALS,
  T.COLON,
  T.CLOSE_BRACKET,
  T.CLOSE_BRACE,
  T.BARE_TEXT,
  T.URL,
  T.UNCLOSED_STRING,
];

export class Skimming {
  private readonly scanner: Scanner;
  private readonly isHarmless: boolean[] = [];
  /** The harmless tokens last read across. One line may stall the parser at each of them. */
  private run: { readonly start: number; readonly next: Token } | undefined = undefined;

  constructor(private readonly lookahead: Lookahead) {
    const { names, plainScalars } = lookahead.edition;
    this.scanner = lookahead.scanner(0);
    for (const type of [...HARMLESS, ...names, ...plainScalars, T.RAW_STRING])
      this.isHarmless[type] = type !== T.PLUS_NUMBER;
  }

  /** Undefined where only the full recovery can tell what is left of the line. */
  repair(stall: Stall): Repair<Damage> | undefined {
    const { token, previous } = stall;
    const end = this.isHarmless[token.type] ? this.endOfLine(token.end) : undefined;
    if (end === undefined) return undefined;
    const at = token.start;
    const faults = [{ code: CODES['malformed-line'], span: token }];
    if (endsLine(previous) && stall.expects(T.MARKERS))
      return { skipTo: end, fault: { at, faults } };
    if (previous.type === T.EQUALS && stall.expects(T.NEWLINE))
      return { skipTo: end, fault: { at, faults, spoils: 'value' } };
    if (stall.expects(T.EQUALS) && !this.isInObject(stall))
      return { skipTo: end, insert: [T.EQUALS], fault: { at, faults, spoils: 'name' } };
    return undefined;
  }

  /** Where the line break starts, if all before it is harmless. */
  private endOfLine(offset: number): number | undefined {
    let { run } = this;
    if (run === undefined || offset < run.start || offset > run.next.start) {
      const { scanner } = this;
      scanner.end = offset;
      let next = scanner.nextVisible();
      while (this.isHarmless[next.type]) next = scanner.nextVisible();
      run = this.run = { start: offset, next };
    }
    return endsLine(run.next) ? run.next.start : undefined;
  }

  private isInObject(stall: Stall): boolean {
    const [innermost] = openRolesOf(stall, this.lookahead.edition);
    return innermost?.role !== 'member';
  }
}
