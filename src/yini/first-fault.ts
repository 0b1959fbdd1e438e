// Reading without recovery: the parser stops where it stalls, and grammar/first-fault.json names the
// mistake. `yini-toolkit/lite` reads like this, and the ports do the same from the same rows.
import type { ValueObject } from '../core/data/value';
import type { Code, Verdict } from '../core/diagnostics/catalogue';
import type { Mode } from '../core/diagnostics/diagnostic';
import { LimitExceeded, type Fault } from '../core/diagnostics/fault';
import type { FaultSink } from '../core/diagnostics/reporter';
import type { Listener, Stall } from '../core/engine/contract';
import { tableEngine } from '../core/engine/table/table-engine';
import { DEFAULT_LIMITS as limits, exceedsBytes } from '../core/limits';
import type { Source } from '../core/text/source';
import type { Edition } from './edition';
import { faultAt, type StallFault } from './first-fault/naming';
import { Lookahead } from './lookahead';
import { rulesOf } from './options';
import { roleBinding } from './read/binding';
import { NOTICED_TOKENS } from './read/hidden-tokens';
import { YiniListener } from './read/listener';

/** Keeps the errors as they are found, without putting them in words. */
class ErrorList implements FaultSink {
  readonly errors: Fault[] = [];

  constructor(
    private readonly mode: Mode,
    private readonly edition: Edition,
  ) {}

  get hasError(): boolean {
    return this.errors.length > 0;
  }

  verdictOf(code: Code): Verdict {
    return this.edition.verdictOf(code, this.mode);
  }

  report(fault: Fault, verdict = this.verdictOf(fault.code)): void {
    if (verdict === 'error' && this.errors.length < limits.diagnostics)
      this.errors.push({ ...fault, code: this.edition.ownCode(fault.code) });
  }
}

class Stalled extends Error {
  constructor(readonly fault: StallFault) {
    super();
  }
}

/** The data of a text, under the default limits. It is whole only if there is no error. */
export function readToFirstFault(
  source: Source,
  edition: Edition,
  mode: Mode,
): { data: ValueObject; error?: Fault } {
  const { grammar } = edition;
  const lookahead = new Lookahead(edition, source);
  const reporter = new ErrorList(mode, edition);
  const rules = rulesOf(mode, edition);
  const context = { lookahead, limits, mode, ...rules, bigIntegers: 'bigint' } as const;
  const yini = new YiniListener(context, reporter);
  const listener: Listener<never> = {
    binding: roleBinding(edition.meanings, YiniListener),
    receivers: [yini],
    noticedTokens: NOTICED_TOKENS,
    notice: (token, previous) => yini.notice(token, previous),
    fault() {},
  };
  const repair = (stall: Stall): never => {
    throw new Stalled(faultAt(stall, lookahead));
  };
  let { errors } = reporter;
  try {
    if (exceedsBytes(source.text, limits.inputBytes))
      throw new LimitExceeded('input-size', limits.inputBytes, { start: 0, end: 0 });
    tableEngine({ grammar, source, listener, recovery: { repair } });
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return { data: {}, error: thrown.fault };
    if (!(thrown instanceof Stalled)) throw thrown;
    const { fault } = thrown;
    errors = [...errors, fault].filter(({ span }) => span.start !== fault.overrules);
  }
  // Some faults come to light only after the text that follows them.
  return { data: yini.sections.data, error: errors.sort((a, b) => a.span.start - b.span.start)[0] };
}
