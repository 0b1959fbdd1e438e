import { DEFAULT_LIMITS } from '../../core/limits';
import { appendLines } from '../../core/text/lines';
import type { Fault } from '../../core/diagnostics/fault';
import type { Diagnostic } from '../../core/diagnostics/diagnostic';
import { CODES } from '../codes';
import { T } from '../edition';
import type { Lookahead } from '../lookahead';
import { textOfComment } from '../places/comments';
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
    const { name, range } = diagnostic;
    const fix = mayHaveValue(diagnostic, lookahead) ? undefined : diagnostic.fix;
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

/** Whether a blank member is rather one like `channel = #general`, for which null is no fix. */
export function mayHaveValue({ name, range }: Diagnostic, lookahead: Lookahead): boolean {
  if (name !== CODES['missing-value'].name) return false;
  const scanner = lookahead.scanner(range.end.offset);
  let next = scanner.next();
  if (next.type === T.SPACE) next = scanner.next();
  if (!scanner.hidden && next.type !== T.MULTILINE_COMMENT) return false;
  return /^\S/.test(textOfComment(lookahead.source.slice(next), lookahead.edition));
}
