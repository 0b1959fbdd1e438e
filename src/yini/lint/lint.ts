import { isSameData } from '../../core/data/access';
import { isError, type Diagnostic } from '../../core/diagnostics/diagnostic';
import { tokensOf } from '../../core/engine/vocabulary';
import { DEFAULT_LIMITS } from '../../core/limits';
import { removeLines } from '../../core/text/lines';
import { EDIT_CODES, YiniError } from '../../core/diagnostics/yini-error';
import { Reporter } from '../../core/diagnostics/reporter';
import type { Source } from '../../core/text/source';
import {
  applyEdits,
  insert,
  replace,
  withoutOverlaps,
  type TextEdit,
} from '../../core/text/text-edit';
import { isComment } from '../places/logical-lines';
import { Lookahead } from '../recovery/lookahead';
import type { ReadOptions } from '../options';
import { readYini } from '../read/read';
import { syntaxOf, T } from '../syntax';
import { visitNodes } from '../places/statements';
import { readStatements, type StatementReading } from '../places/statement-listener';
import { fileEdges, inconsistentComments, inconsistentMarkers } from './consistency';
import { legacySyntax } from './legacy';
import { lenientForms } from './lenient-forms';
import type { Check, Subject } from './rule';
import {
  caseOnlyDifferences,
  disabledHeaders,
  escapesInRawStrings,
  quotedLiterals,
  hashHexComments,
} from './suspects';
import { CommentSwitches } from './switches';

export interface LintOptions extends ReadOptions {
  /** The names of the rules to leave out. */
  readonly disable?: readonly string[];
}

export interface Linted {
  readonly source: Source;
  /** The file's errors if it has any; else its warnings and the findings of the rules. */
  readonly diagnostics: readonly Diagnostic[];
}

const CHECKS: readonly Check[] = [
  legacySyntax,
  fileEdges,
  lenientForms,
  inconsistentMarkers,
  inconsistentComments,
  caseOnlyDifferences,
  quotedLiterals,
  escapesInRawStrings,
  disabledHeaders,
  hashHexComments,
];

export function lintYini(input: string | Uint8Array, options: LintOptions = {}): Linted {
  const reading = readStatements(input, options);
  if (reading.diagnostics.some(isError)) return reading;
  const { source, mode } = reading;
  const subject = subjectOf(reading, options);
  const switches = new CommentSwitches(subject);
  const isOn = (rule: string, offset: number): boolean =>
    !options.disable?.includes(rule) && !switches.isOff(rule, offset);

  const reporter = new Reporter(source, mode, (options.limits ?? DEFAULT_LIMITS).diagnostics);
  for (const warning of reading.diagnostics) {
    if (!isOn(warning.name, warning.range.start.offset)) continue;
    const fix = fixForWarning(warning, subject);
    reporter.add(fix ? { ...warning, fix } : warning);
  }
  for (const check of [() => switches.faults, ...CHECKS]) {
    for (const fault of check(subject))
      if (isOn(fault.code.name, fault.span.start)) reporter.report(fault);
  }
  return { source, diagnostics: reporter.finish() };
}

/** Fixes that overlap take a pass each, and old lists may hold old numbers. */
const MOST_PASSES = 8;

/** The text with every fix applied. A text with errors comes back as it is. */
export function fixYini(text: string, options: LintOptions = {}): string {
  const original = readYini(text, options);
  if (original.diagnostics.some(isError)) return text;
  const unlimited = {
    ...options,
    limits: { ...(options.limits ?? DEFAULT_LIMITS), diagnostics: Infinity },
  };
  let fixed = text;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const edits = withoutOverlaps(
      lintYini(fixed, unlimited).diagnostics.flatMap(({ fix }) => fix ?? []),
    );
    if (edits.length === 0) break;
    fixed = applyEdits(fixed, edits);
  }
  const check = readYini(fixed, options);
  if (!check.diagnostics.some(isError) && isSameData(check.data, original.data)) return fixed;
  throw new YiniError(EDIT_CODES['would-break'], {
    variant: 'data',
    details: { path: 'what lint found' },
  });
}

function subjectOf({ source, statements }: StatementReading, options: ReadOptions): Subject {
  const syntax = syntaxOf(options.spec);
  const nodes: Subject['nodes'][number][] = [];
  visitNodes(statements, (node, parent) => nodes.push({ node, parent }));
  const remarks = [];
  for (const token of tokensOf(syntax.grammar, source)) {
    if (isComment(token) || token.type === T.DISABLED_LINE) remarks.push(token);
  }
  return { source, options, lookahead: new Lookahead(syntax, source), statements, nodes, remarks };
}

/** The mend for those of the reader's warnings that have one which keeps the data. */
function fixForWarning(
  { name, range }: Diagnostic,
  { source, options }: Subject,
): TextEdit | undefined {
  const span = { start: range.start.offset, end: range.end.offset };
  if (name === 'misplaced-shebang') return insert(span.start + 1, ' ');
  // Under rc6 the value is null, so writing the number would change it.
  if (name === 'hash-hex' && options.spec === undefined)
    return replace(span, `0x${source.slice(span).slice(1)}`);
  const isAlone = source.slice(source.lineAt(span.start)).trim().toLowerCase() === '@yini';
  return name === 'duplicate-marker' && isAlone ? removeLines(source, span) : undefined;
}
