// 8.2, 7.4 What a member holds that has nothing after its `=`, but perhaps a comment like `#336699`.
import type { Value } from '../../core/data/value';
import type { FaultSink } from '../../core/diagnostics/reporter';
import type { Token } from '../../core/engine/contract';
import { CODES } from '../codes';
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
      const variant = verdict === 'warning' ? 'null' : undefined;
      reporter.report({ code, variant, span: equals, details: { name } }, verdict);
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
