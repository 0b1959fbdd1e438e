// 8.2, 7.4 What a member holds that has nothing after its `=`, but perhaps a comment like `#336699`.
import type { Value } from '../../core/data/value';
import type { FaultSink } from '../../core/diagnostics/reporter';
import type { Token } from '../../core/engine/contract';
import { insert, type TextEdit } from '../../core/text/text-edit';
import { CODES } from '../codes';
import { T } from '../edition';
import type { Lookahead } from '../lookahead';
import { VERDICTS, type EmptyValueRule } from '../options';
import { hashHexAfter, hashHexFault, hashHexOf } from './hidden-tokens';
import type { Literals } from './literals';
import { splitNumber, type NumberParts } from './numbers';

export class BlankValues {
  constructor(
    private readonly lookahead: Lookahead,
    private readonly reporter: FaultSink,
    private readonly literals: Literals,
    private readonly rule: EmptyValueRule,
  ) {}

  /** Undefined if it is an error. */
  after(equals: Token, name: string): Value | undefined {
    const { lookahead, reporter } = this;
    const comment = hashHexAfter(lookahead, equals);
    if (comment && lookahead.edition.meanings.numbers.hashHexValue !== 'missing')
      return this.hashHexValue(comment);
    const code = CODES['missing-value'];
    const verdict = VERDICTS[this.rule];
    if (comment) {
      const { span, digits } = hashHexOf(lookahead, comment);
      reporter.report({ code, variant: 'hashHex', span, details: { name, digits } }, verdict);
    } else {
      const fix = fixOf(equals, lookahead);
      const variant = verdict === 'warning' ? 'null' : undefined;
      reporter.report({ code, variant, span: equals, details: { name }, fix }, verdict);
    }
    return verdict === 'error' ? undefined : null;
  }

  private hashHexValue(comment: Token): Value | undefined {
    const { lookahead, reporter } = this;
    const { meanings, spelt } = lookahead.edition;
    const fault = hashHexFault(lookahead, comment);
    if (reporter.verdictOf(fault.code) === 'error') return void reporter.report(fault);
    if (meanings.numbers.hashHexValue === 'null') {
      const isRefused = this.rule === 'disallow';
      reporter.report({ ...fault, variant: 'blank' }, isRefused ? 'error' : undefined);
      return isRefused ? undefined : null;
    }
    const literal = spelt.HEX_PREFIX + hashHexOf(lookahead, comment).digits;
    const parts = splitNumber(literal, meanings.numbers) as NumberParts;
    const value = this.literals.exactNumber(parts, fault.span);
    const details = { ...fault.details, value: String(value) };
    reporter.report({ ...fault, variant: 'rescued', details });
    return value;
  }
}

/** None for a member like `channel = #general`, whose comment may be meant as its value. */
function fixOf(equals: Token, lookahead: Lookahead): TextEdit | undefined {
  const { edition, source } = lookahead;
  const scanner = lookahead.scanner(equals.end);
  if (scanner.scan() === T.SPACE) scanner.scan();
  const next = source.slice(scanner);
  const opener =
    edition.spellingAt('LINE_COMMENT', next) ?? edition.spellingAt('COMMENT_OPENER', next);
  if (opener !== undefined && next[opener.trimEnd().length]?.trim()) return undefined;
  return insert(equals.end, ` ${edition.spelt.NULL_WORD}`);
}
