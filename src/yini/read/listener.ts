import type { Value, ValueObject } from '../../core/data/value';
import type { Mode } from '../../core/diagnostics/diagnostic';
import type { Token } from '../../core/engine/contract';
import { otherLineBreakIn } from '../../core/text/lines';
import type { Span } from '../../core/text/source';
import { insert, replace } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { T } from '../edition';
import { isSeparator } from '../lookahead';
import { VERDICTS, type RuleOptions } from '../options';
import { isHexMember, splitHexMember } from './hex-members';
import { hashHexFault, hashHexOf, invisibleCharacters, splitsStatement } from './hidden-tokens';
import type { LiteralContext } from './literal-listener';
import { faultInMarkers, levelOf } from './markers';
import { splitNumber, type NumberParts } from './numbers';
import { Sections, type Structure } from './sections';
import { ValueListener } from './value-listener';

export interface ListenerContext extends LiteralContext, RuleOptions {
  readonly mode: Mode;
}

export const NOTICED_TOKENS = [
  T.SHEBANG,
  T.HASH_HEX_VALUE,
  T.MULTILINE_COMMENT,
  T.INVISIBLE_CHARACTERS,
  T.UNCLOSED_COMMENT,
];

/** Turns a sentence of the grammar into data and diagnostics. Values are the base class's business. */
export class YiniListener extends ValueListener {
  readonly noticedTokens: readonly number[] = NOTICED_TOKENS;
  readonly structure: Structure = {
    hasMarker: false,
    hasTerminator: false,
    memberCount: 0,
    sections: [],
  };

  protected readonly sections: Sections;
  protected hasContent = false;
  /** The last comment like `#336699` in the statement at hand. */
  protected hashHex: Token | undefined = undefined;
  private marker: Token | undefined = undefined;
  private hasMisplacedShebang = false;

  constructor(protected readonly context: ListenerContext) {
    super(context);
    this.sections = new Sections(this.reporter, this.structure, context.onDuplicateKey);
  }

  get data(): ValueObject {
    return this.sections.data;
  }

  notice(token: Token, previous: Token): void {
    const { source } = this.lookahead;
    const { type, start } = token;
    if (type === T.SHEBANG) {
      if (start === source.start || this.hasMisplacedShebang) return;
      this.hasMisplacedShebang = true;
      this.report({ code: CODES['misplaced-shebang'], span: token });
    } else if (type === T.UNCLOSED_COMMENT) {
      const end =
        start + (this.edition.spellingAt('COMMENT_OPENER', this.text, start)?.length ?? 1);
      this.report({ code: CODES['unclosed-comment'], span: { start, end } });
    } else if (type === T.INVISIBLE_CHARACTERS) {
      this.report(invisibleCharacters(source, token));
    } else if (type === T.MULTILINE_COMMENT) {
      // Only an edition in which it ends no line hides this token.
      if (splitsStatement(this.lookahead, previous, token))
        this.report({ code: CODES['line-break-in-comment'], span: token });
    } else {
      this.hashHex = token;
    }
  }

  /** 12.2.3 */
  enterDocument(): void {
    const code = CODES['mixed-line-endings'];
    const span =
      this.reporter.verdictOf(code) === 'allowed' ? undefined : otherLineBreakIn(this.text);
    if (span !== undefined) this.report({ code, span });
  }

  /** 2.4 */
  exitMarker(first: Token, last: Token): void {
    const span = { start: first.start, end: last.end };
    if (this.hasContent) {
      this.report({ code: CODES['misplaced-marker'], span });
    } else if (this.marker !== undefined) {
      const related = { span: this.marker, message: 'already given' };
      this.report({ code: CODES['duplicate-marker'], span, related });
    } else {
      this.marker = first;
      this.structure.hasMarker = true;
    }
    const { mode } = this.context;
    const declared = last === first ? mode : last.type === T.STRICT ? 'strict' : 'lenient';
    if (declared !== mode && !this.hasContent)
      this.report({ code: CODES['mode-mismatch'], span: last, details: { declared, mode } });
  }

  /** 5 Returns whether the section is now in the data. */
  exitSectionHeader(markers: Token, key: Token): boolean {
    const level = levelOf(this.text, markers, this.edition);
    const fault = faultInMarkers(this.text, markers, level, this.edition);
    const isDefined = fault === undefined && this.addSection(level, markers, key);
    if (fault !== undefined) {
      this.report(fault);
      this.sections.addUnreadableSection(level);
    }
    this.endStatement();
    return isDefined;
  }

  /** 4.3 */
  exitColonInSection(colon: Token): void {
    const before = this.text[colon.start - 1] === ' ' ? '' : ' ';
    const after = this.text[colon.end]?.trim() ? ' ' : '';
    const fix = replace(colon, before + this.edition.spelt.EQUALS + after);
    this.report({ code: CODES['colon-assignment'], span: colon, fix });
  }

  /** 4.1 Returns whether the member is now in its section. */
  exitMember(first: Token, last: Token): boolean {
    let key = first;
    if (isHexMember(first)) {
      const parts = splitHexMember(first, this.lookahead);
      this.exitColonInSection(parts.colon);
      key = parts.key;
    }
    const name = this.readName(key);
    const isBlank = isSeparator(last) && !this.isValueFaulty;
    const value = isBlank ? this.blankValue(name, last) : this.value;
    const isDefined = this.sections.addMember(name, key, this.isValueFaulty ? undefined : value);
    this.endStatement();
    return isDefined;
  }

  exitTerminator(): void {
    this.structure.hasTerminator = true;
  }

  /** 3.5, 12.2.1, 13.1.3 */
  exitDocument(_first: Token, last: Token): void {
    const { start } = this.lookahead.source;
    const { hasTerminator } = this.structure;
    const top = { start, end: start };
    this.sections.closeAll();
    if (!this.hasContent && !hasTerminator) {
      const code = CODES['empty-document'];
      this.report({ code, span: top });
      if (this.reporter.verdictOf(code) === 'error') return;
    }
    if (!this.sections.hasHeader)
      this.report({ code: CODES['top-section-count'], span: top, variant: 'none' });
    if (hasTerminator) return;
    const { length } = this.text;
    const end = last.type === T.NEWLINE && last.end === length ? last.start : length;
    const verdict = VERDICTS[this.context.requireDocTerminator];
    this.report({ code: CODES['missing-terminator'], span: { start: end, end } }, verdict);
  }

  protected addSection(level: number, markers: Span, key: Token): boolean {
    return this.sections.addSection(level, markers, this.readName(key), key);
  }

  /** 8.2 What a member with nothing after its `=` holds. Undefined if that is an error. */
  protected blankValue(name: string, equals: Token): Value | undefined {
    const comment = this.hashHexAfter(equals);
    if (comment && this.edition.meanings.numbers.hashHexValue !== 'missing')
      return this.hashHexValue(comment);
    const code = CODES['missing-value'];
    const verdict = VERDICTS[this.context.treatEmptyValueAsNull];
    if (comment) {
      const { span, digits } = hashHexOf(this.lookahead, comment);
      this.report({ code, variant: 'hashHex', span, details: { name, digits } }, verdict);
    } else {
      const fix = insert(equals.end, ` ${this.edition.spelt.NULL_WORD}`);
      const variant = verdict === 'warning' ? 'null' : undefined;
      this.report({ code, variant, span: equals, details: { name }, fix }, verdict);
    }
    return verdict === 'error' ? undefined : null;
  }

  /** The comment like `#336699` that stands where a member's value should. */
  protected hashHexAfter(equals: Token): Token | undefined {
    const comment = this.hashHex;
    return comment?.type === T.HASH_HEX_VALUE && comment.start >= equals.end ? comment : undefined;
  }

  protected endStatement(): void {
    this.hasContent = true;
    this.isValueFaulty = false;
    this.hashHex = undefined;
  }

  /** 7.4 */
  private hashHexValue(comment: Token): Value | undefined {
    const { meanings, spelt } = this.edition;
    const fault = hashHexFault(this.lookahead, comment);
    if (this.reporter.verdictOf(fault.code) === 'error') return void this.report(fault);
    if (meanings.numbers.hashHexValue === 'null') {
      const isRefused = this.context.treatEmptyValueAsNull === 'disallow';
      this.report({ ...fault, variant: 'blank' }, isRefused ? 'error' : undefined);
      return isRefused ? undefined : null;
    }
    const parts = splitNumber(
      spelt.HEX_PREFIX + hashHexOf(this.lookahead, comment).digits,
      meanings.numbers,
    );
    const value = this.readNumber(parts as NumberParts, fault.span);
    this.report({
      ...fault,
      variant: 'rescued',
      details: { ...fault.details, value: String(value) },
    });
    return value;
  }
}
