import { verdictOf, type Code, type Verdict } from '../../core/diagnostics/catalogue';
import type { Mode } from '../../core/diagnostics/diagnostic';
import { isInserted, type Token } from '../../core/engine/contract';
import type { Fault } from '../../core/diagnostics/fault';
import type { Span } from '../../core/text/source';
import { insert } from '../../core/text/text-edit';
import type { Value, ValueObject } from '../../core/data/value';
import { CODES } from '../codes';
import { hashHexFault, invisibleCharacters } from './hidden-tokens';
import type { Damage } from '../recovery/damage';
import { levelOf, faultWithMarkers } from './headers';
import type { DocumentTerminatorRule, Edition, EmptyValueRule, RuleOptions } from '../options';
import type { Structure } from './reading';
import { Sections } from './sections';
import { readName } from './strings';
import { T } from '../syntax';
import { ValueListener, type ValueContext } from './value-listener';

export interface ListenerContext extends ValueContext, RuleOptions {
  readonly mode: Mode;
  readonly spec: Edition | undefined;
}

const VERDICTS: Readonly<Record<DocumentTerminatorRule | EmptyValueRule, Verdict>> = {
  optional: 'allowed',
  'warn-if-missing': 'warning',
  required: 'error',
  allow: 'allowed',
  'allow-with-warning': 'warning',
  disallow: 'error',
};

const NOTICED_TOKENS = [
  T.SHEBANG,
  T.HASH_HEX_VALUE,
  T.HASH_HEX_ITEM,
  T.INVISIBLE_CHARACTERS,
  T.UNCLOSED_COMMENT,
];

const UNCLOSED: readonly Code[] = [CODES['unclosed-list'], CODES['unclosed-object']];
const LOST_ENTRY: readonly Code[] = [
  CODES['missing-member-value'],
  CODES['missing-comma-in-list'],
  CODES['missing-comma-in-object'],
];

/** Turns a document into data and diagnostics. Values are the business of the base class. */
export class YiniListener extends ValueListener {
  readonly noticedTokens: readonly number[] = NOTICED_TOKENS;
  readonly structure: Structure = {
    hasMarker: false,
    hasTerminator: false,
    memberCount: 0,
    sections: [],
  };

  private readonly sections: Sections;
  private marker: Token | undefined = undefined;
  private hasContent = false;
  private hasMisplacedShebang = false;
  /** The last comment like `#336699` in the statement at hand, and the last that has been blamed. */
  private hashHex: Token | undefined = undefined;
  private blamedHashHex: Token | undefined = undefined;
  private headerLevelGuess = 1;
  private lastFault: Span | undefined = undefined;
  private lastPlaceByCode: Map<Fault['code'], number> | undefined = undefined;
  /** Where a value stands that was already reported as being a line late. */
  private lateValueStart = -1;
  /** Whether an unclosed comment or string has hidden the end of the document. */
  private isEndHidden = false;

  constructor(protected readonly context: ListenerContext) {
    super(context);
    this.sections = new Sections(
      this.reporter,
      this.structure,
      context.onDuplicateKey,
      context.mode === 'strict',
    );
  }

  get data(): ValueObject {
    return this.sections.data;
  }

  notice(token: Token): void {
    const { source } = this.lookahead;
    const { start } = token;
    if (token.type === T.SHEBANG) {
      if (start === source.start || this.hasMisplacedShebang) return;
      this.hasMisplacedShebang = true;
      this.reporter.report({ code: CODES['misplaced-shebang'], span: token });
    } else if (token.type === T.UNCLOSED_COMMENT) {
      this.isEndHidden = true;
      this.reporter.report({ code: CODES['unclosed-comment'], span: { start, end: start + 2 } });
    } else if (token.type === T.INVISIBLE_CHARACTERS) {
      // Inside text that lacks its quotes, the quotes are the one mistake.
      const isInFault = this.lastFault !== undefined && start < this.lastFault.end;
      if (!isInFault) this.reporter.report(invisibleCharacters(source, token));
    } else {
      this.hashHex = token;
    }
  }

  fault({ at, faults, spoils, headerLevel = 1, mayBeHeader }: Damage): void {
    if (mayBeHeader) this.sections.doubtLevel();
    if (this.spoiled !== 'name') this.spoiled = spoils ?? this.spoiled;
    this.headerLevelGuess = headerLevel;
    for (const fault of faults) {
      this.lastFault = fault.span;
      // A value missing on each side of a comma is one mistake, at that comma.
      if (this.lastPlaceByCode?.get(fault.code) === fault.span.start) continue;
      (this.lastPlaceByCode ??= new Map()).set(fault.code, fault.span.start);
      if (fault.span.start === this.lateValueStart) continue;
      if (this.isEndHidden && at === this.text.length) continue;
      if (UNCLOSED.includes(fault.code)) this.reportUnclosed(fault);
      else if (LOST_ENTRY.includes(fault.code)) this.reportInCollection(fault, at);
      else this.reporter.report(fault);
      this.isEndHidden ||= fault.code === CODES['unclosed-triple-string'];
    }
  }

  exitMarker(first: Token, last: Token): void {
    const span = { start: first.start, end: last.end };
    if (this.hasContent) {
      this.reporter.report({ code: CODES['misplaced-marker'], span });
    } else if (this.marker !== undefined) {
      const related = { span: this.marker, message: 'already given' };
      this.reporter.report({ code: CODES['duplicate-marker'], span, related });
    } else {
      this.marker = first;
      this.structure.hasMarker = true;
    }
    const { mode } = this.context;
    const declared = last === first ? mode : last.type === T.STRICT ? 'strict' : 'lenient';
    if (declared !== mode && !this.hasContent) {
      this.reporter.report({
        code: CODES['mode-mismatch'],
        span: last,
        details: { declared, mode },
      });
    }
    this.spoiled = undefined;
  }

  /** Returns whether the section is now in the data. */
  exitSectionHeader(markers: Token, nameToken: Token): boolean {
    let isDefined = false;
    const { source } = this.lookahead;
    const level = isInserted(markers) ? this.headerLevelGuess : levelOf(source, markers);
    const fault = isInserted(markers) ? undefined : faultWithMarkers(source, markers, level);
    if (fault !== undefined) this.reporter.report(fault);
    if (fault !== undefined || isInserted(markers)) {
      this.sections.addUnreadableSection(level);
    } else {
      const name = this.spoiled === undefined ? readName(this.text, nameToken) : undefined;
      isDefined = this.sections.addSection(level, markers, name, nameToken);
    }
    this.endStatement();
    return isDefined;
  }

  /** Returns whether the member is now in its section. */
  exitMember(nameToken: Token, last: Token): boolean {
    let isDefined = false;
    if (this.spoiled !== 'name') {
      const name = readName(this.text, nameToken);
      const isBlank = last.type === T.EQUALS && this.spoiled === undefined;
      const value = isBlank ? this.blankValue(name, last) : this.value;
      isDefined = this.sections.addMember(
        name,
        nameToken,
        this.spoiled === undefined ? value : undefined,
      );
    }
    this.endStatement();
    return isDefined;
  }

  exitTerminator(): void {
    this.structure.hasTerminator = true;
  }

  exitDocument(_first: Token, last: Token): void {
    const { source } = this.lookahead;
    const { hasTerminator } = this.structure;
    const top = { start: source.start, end: source.start };
    if (this.isEndHidden) return;
    if (!this.hasContent && !hasTerminator) {
      // A document of nothing but faults is not empty, and what else it lacks is beside the point.
      if (this.lastFault !== undefined) return;
      this.reporter.report({ code: CODES['empty-document'], span: top });
      if (this.context.mode === 'strict') return;
    }
    if (!this.sections.hasHeader) {
      this.reporter.report({ code: CODES['top-section-count'], span: top, variant: 'none' });
    }
    const verdict = VERDICTS[this.context.requireDocTerminator];
    if (!hasTerminator && verdict !== 'allowed') {
      const end =
        last.type === T.NEWLINE && last.end === this.text.length ? last.start : this.text.length;
      this.reporter.report(
        { code: CODES['missing-terminator'], span: { start: end, end } },
        verdict,
      );
    }
  }

  protected reportInCollection(fault: Fault, at: number): void {
    const comment = this.hashHex;
    if (verdictOf(fault.code, this.context.mode) === 'allowed') return;
    const isJustBefore =
      comment !== undefined &&
      comment.start < at &&
      this.lookahead.contentAt(comment.end).start >= at;
    if (isJustBefore) this.blame(comment);
    else this.reporter.report(fault);
  }

  private reportUnclosed(fault: Fault): void {
    const comment = this.hashHex;
    const hidesCloser = comment?.type === T.HASH_HEX_ITEM && comment.start > fault.span.start;
    if (hidesCloser) this.blame(comment);
    else this.reporter.report(fault);
  }

  /** 7.4 A fault that an old hexadecimal number leaves behind is reported as that number, once. */
  private blame(comment: Token): void {
    if (comment === this.blamedHashHex) return;
    this.blamedHashHex = comment;
    this.reporter.report(hashHexFault(this.lookahead.source, comment), 'error');
  }

  /** What a member with nothing after its `=` holds. Undefined if that is an error. */
  private blankValue(name: string, equals: Token): Value | undefined {
    const comment = this.hashHex;
    if (comment?.type === T.HASH_HEX_VALUE && comment.start >= equals.end)
      return this.hashHexValue(comment);
    if (this.isEndHidden) return undefined;

    const late = this.lookahead.lateValueAt(equals.end);
    if (late !== undefined) {
      this.lateValueStart = late.start;
      this.reporter.report({ code: CODES['value-on-next-line'], span: late });
      return undefined;
    }
    const verdict = VERDICTS[this.context.treatEmptyValueAsNull];
    const fix = insert(equals.end, ' null');
    this.reporter.report(
      { code: CODES['missing-value'], span: equals, details: { name }, fix },
      verdict,
    );
    return verdict === 'error' ? undefined : null;
  }

  private hashHexValue(comment: Token): Value | undefined {
    const fault = hashHexFault(this.lookahead.source, comment);
    if (this.context.mode === 'strict') {
      this.reporter.report(fault);
      return undefined;
    }
    if (this.context.spec === 'rc6') {
      const isRefused = this.context.treatEmptyValueAsNull === 'disallow';
      this.reporter.report({ ...fault, variant: 'blank' }, isRefused ? 'error' : 'warning');
      return isRefused ? undefined : null;
    }
    const value = this.readNumber(fault.span);
    this.reporter.report({
      ...fault,
      variant: 'rescued',
      details: { ...fault.details, value: String(value) },
    });
    return value;
  }

  private endStatement(): void {
    this.hasContent = true;
    this.spoiled = undefined;
    this.hashHex = undefined;
  }
}
