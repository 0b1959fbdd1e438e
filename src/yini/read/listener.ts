import { Scope } from '../../core/data/scope';
import type { Scalar, Value } from '../../core/data/value';
import type { Mode } from '../../core/diagnostics/diagnostic';
import { LimitExceeded } from '../../core/diagnostics/fault';
import type { FaultSink } from '../../core/diagnostics/reporter';
import type { Token } from '../../core/engine/contract';
import { otherLineBreakIn } from '../../core/text/lines';
import { CODES } from '../codes';
import { T, type Edition } from '../edition';
import type { Lookahead } from '../lookahead';
import { VERDICTS, type RuleOptions } from '../options';
import type { FormFault, FormHandlers, RoleHandlers } from '../roles';
import { BlankValues } from './blank-values';
import { Collection } from './collection';
import { hasNeighbour } from './forms';
import { isHexMember, keyOf, splitHexMember } from './hex-members';
import { faultOfHidden } from './hidden-tokens';
import { Judge } from './judge';
import { Literals, signedOperandOf, type LiteralContext } from './literals';
import { faultInMarkers, levelOf } from './markers';
import { Sections, type Structure } from './sections';

export interface ListenerContext extends LiteralContext, RuleOptions {
  readonly mode: Mode;
}

/** Turns a sentence of the grammar into data and diagnostics, role by role. */
export class YiniListener implements RoleHandlers, FormHandlers {
  readonly structure: Structure = {
    hasMarker: false,
    hasTerminator: false,
    memberCount: 0,
    sections: [],
  };
  readonly sections: Sections;
  readonly judge: Judge;
  /** The value last finished in the statement at hand. The rule around it takes it from here. */
  value: Value | undefined = undefined;
  /** Whether the header, member or field last finished is in the data. */
  isDefined = false;
  hasContent = false;

  private readonly text: string;
  private readonly edition: Edition;
  private readonly lookahead: Lookahead;
  private readonly literals: Literals;
  private readonly blanks: BlankValues;
  private collection: Collection | undefined = undefined;
  /** The text so far, while an operand of `+` is being read. */
  private joined: string | undefined = undefined;
  private marker: Token | undefined = undefined;
  private hasMisplacedShebang = false;

  constructor(
    private readonly context: ListenerContext,
    private readonly reporter: FaultSink,
  ) {
    const { lookahead, onDuplicateKey, treatEmptyValueAsNull } = context;
    this.lookahead = lookahead;
    this.text = lookahead.source.text;
    this.edition = lookahead.edition;
    this.judge = new Judge(reporter);
    this.literals = new Literals(context, reporter, this.judge);
    this.blanks = new BlankValues(lookahead, reporter, this.literals, treatEmptyValueAsNull);
    this.sections = new Sections(reporter, this.structure, onDuplicateKey);
  }

  /** The last token of the item that the last separator follows. */
  get separatedItemEnd(): Token | undefined {
    return this.collection?.separatedItemEnd;
  }

  /** For each hidden token of the types `NOTICED_TOKENS`. */
  notice(token: Token, previous: Token): void {
    if (token.type === T.SHEBANG) {
      if (token.start === this.lookahead.source.start || this.hasMisplacedShebang) return;
      this.hasMisplacedShebang = true;
    }
    const fault = faultOfHidden(token, previous, this.lookahead);
    if (fault) this.reporter.report(fault);
  }

  /** 12.2.3 */
  enterDocument(): void {
    const code = CODES['mixed-line-endings'];
    const span =
      this.reporter.verdictOf(code) === 'allowed' ? undefined : otherLineBreakIn(this.text);
    if (span !== undefined) this.reporter.report({ code, span });
  }

  /** 3.5, 12.2.1, 13.1.3 */
  exitDocument(_first: Token, last: Token): void {
    const { reporter, sections } = this;
    const { start } = this.lookahead.source;
    const { hasTerminator } = this.structure;
    const top = { start, end: start };
    sections.closeAll();
    if (!this.hasContent && !hasTerminator) {
      const code = CODES['empty-document'];
      reporter.report({ code, span: top });
      if (reporter.verdictOf(code) === 'error') return;
    }
    if (!sections.hasHeader)
      reporter.report({ code: CODES['top-section-count'], span: top, variant: 'none' });
    if (hasTerminator) return;
    const { length } = this.text;
    const end = last.type === T.NEWLINE && last.end === length ? last.start : length;
    const verdict = VERDICTS[this.context.requireDocTerminator];
    reporter.report({ code: CODES['missing-terminator'], span: { start: end, end } }, verdict);
  }

  /** 2.4 */
  exitMarker(first: Token, last: Token): void {
    const { reporter } = this;
    const span = { start: first.start, end: last.end };
    if (this.hasContent) return reporter.report({ code: CODES['misplaced-marker'], span });
    if (this.marker !== undefined) {
      const related = { span: this.marker, message: 'already given' };
      reporter.report({ code: CODES['duplicate-marker'], span, related });
    }
    this.marker ??= first;
    this.structure.hasMarker = true;
    const { mode } = this.context;
    const declared = last === first ? mode : last.type === T.STRICT ? 'strict' : 'lenient';
    if (declared !== mode)
      reporter.report({ code: CODES['mode-mismatch'], span: last, details: { declared, mode } });
  }

  exitTerminator(): void {
    this.structure.hasTerminator = true;
  }

  /** 5 */
  exitHeader(markers: Token, key: Token): void {
    const { text, edition, sections } = this;
    const level = levelOf(text, markers, edition);
    const fault = faultInMarkers(text, markers, level, edition);
    if (fault === undefined) {
      const name = this.judge.isFaulty ? undefined : edition.textOf(text, key);
      return this.endStatement(sections.addSection(level, markers, name, key));
    }
    this.reporter.report(fault);
    sections.addUnreadableSection(level);
    this.endStatement(false);
  }

  /** 4.1 */
  exitMember(first: Token, last: Token): void {
    const { judge, lookahead } = this;
    let key = first;
    if (isHexMember(first)) {
      const parts = splitHexMember(first, lookahead);
      this.reporter.report({ code: CODES['colon-assignment'], span: parts.colon });
      key = parts.key;
    }
    const name = this.edition.textOf(this.text, key);
    const isBlank = this.value === undefined && !judge.isFaulty;
    const value = isBlank ? this.blanks.after(last, name) : this.value;
    this.endStatement(this.sections.addMember(name, key, judge.isFaulty ? undefined : value));
  }

  endStatement(isDefined: boolean): void {
    this.isDefined = isDefined;
    this.hasContent = true;
    this.judge.isFaulty = false;
    this.value = undefined;
  }

  enterList(opener: Token): void {
    this.open(opener, []);
  }

  exitItem(_first: Token, last: Token): void {
    (this.collection as Collection).addItem(this.value as Value, last);
  }

  exitList(): void {
    const collection = this.collection as Collection;
    const fault = collection.close();
    if (fault) this.reporter.report(fault);
    this.collection = collection.outer;
    this.value = collection.value;
  }

  enterObject(opener: Token): void {
    this.open(opener, new Scope());
  }

  exitField(first: Token): void {
    const key = keyOf(first, this.lookahead);
    const name = this.edition.textOf(this.text, key);
    const fault = (this.collection as Collection).addField(name, key, this.value as Value);
    this.isDefined = fault === undefined;
    if (fault) this.reporter.report(fault);
  }

  exitObject(): void {
    this.exitList();
  }

  exitSeparator(token: Token): void {
    const fault = (this.collection as Collection).addSeparator(token);
    if (fault) this.judge.report(fault);
  }

  exitString(token: Token): void {
    this.value = this.literals.string(token);
  }

  exitNumber(token: Token): void {
    this.value = this.literals.number(token, this.joined !== undefined);
  }

  exitWord(token: Token): void {
    this.value = this.edition.words[token.type];
  }

  exitKeyedLiteral(token: Token): void {
    const { literal } = splitHexMember(token, this.lookahead);
    if (literal === undefined) {
      this.value = null;
      this.judge.report({ code: CODES['invalid-digit'], variant: 'hexWord', span: token });
    } else if (this.edition.strings.has(literal.type)) this.exitString(literal);
    else if (this.edition.numbers.has(literal.type)) this.exitNumber(literal);
    else this.exitWord(literal);
  }

  /** 6.6 */
  enterOperand(plus: Token): void {
    // Only `{ hex:1 + 2 }` gets here without a string: the parser cannot see into that token.
    if (typeof this.value !== 'string')
      this.judge.report({ code: CODES['concatenation-start'], span: plus });
    this.joined = String(this.value);
  }

  exitOperand(plus: Token, last: Token): void {
    const operand = plus === last ? signedOperandOf(plus) : last;
    if (plus === last) this.exitNumber(operand);
    const value = this.value as Scalar;
    const text = typeof value === 'string' ? value : this.literals.operandText(operand, value);
    this.value = this.joined + text;
    this.joined = undefined;
  }

  exitForm(fault: FormFault, first: Token, last: Token, beforeLast: Token): void {
    if (!hasNeighbour(fault, beforeLast, first, this.lookahead)) return;
    // A rule that matched nothing lies just after the last token.
    const span = { start: Math.min(first.start, last.end), end: last.end };
    this.reporter.report({
      code: this.edition.codeNamed(fault.code),
      variant: fault.variant,
      span,
    });
  }

  private open(opener: Token, entries: Value[] | Scope): void {
    const depth = (this.collection?.depth ?? 0) + 1;
    const limit = this.context.limits.depth;
    if (depth > limit) throw new LimitExceeded('nesting-depth', limit, opener);
    this.collection = new Collection(this.collection, depth, entries);
  }
}
