import { DEFAULT_LIMITS } from '../../core/limits';
import { appendLines } from '../../core/text/lines';
import type { Fault } from '../../core/diagnostics/fault';
import { readYini } from '../reader';
import { LINT_CODES, type Subject } from './rule';

/** The lint rule for each fault that only strict mode sees. */
const RULE_BY_FAULT: Readonly<Record<string, keyof typeof LINT_CODES | undefined>> = {
  'trailing-comma-in-list': 'trailing-comma',
  'trailing-comma-in-object': 'trailing-comma',
  'equals-in-object': 'equals-in-object',
  'non-string-operand': 'non-string-operand',
  'missing-terminator': 'missing-terminator',
  'top-section-count': 'top-section-count',
  'orphan-member': 'orphan-member',
  'missing-value': 'blank-value',
  'colon-assignment': 'colon-member',
};

/** Asks a strict read, so that no rule of the language is written here a second time. */
export function* lenientForms({ source, options, lookahead }: Subject): Iterable<Fault> {
  const { edition } = lookahead;
  const limits = { ...(options.limits ?? DEFAULT_LIMITS), diagnostics: Infinity };
  for (const diagnostic of readYini(source.text, { ...options, mode: 'strict', limits })
    .diagnostics) {
    const { name, range, fix } = diagnostic;
    const rule = RULE_BY_FAULT[name];
    // What the edition warns of by itself, lint passes on as it is.
    if (rule === undefined || edition.verdictOf(edition.codes[name], 'lenient') !== 'allowed')
      continue;
    const span = { start: range.start.offset, end: range.end.offset };
    yield {
      code: LINT_CODES[rule],
      span,
      fix: rule === 'missing-terminator' ? appendLines(source, [edition.spelt.TERMINATOR]) : fix,
    };
  }
}
