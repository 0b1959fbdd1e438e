import { isSameData } from '../../core/data/access';
import { isError, type Diagnostic, type Notice } from '../../core/diagnostics/diagnostic';
import { tokensOf } from '../../core/engine/vocabulary';
import { DEFAULT_LIMITS } from '../../core/limits';
import { removeLines } from '../../core/text/lines';
import { EDIT_CODES, YiniError } from '../../core/diagnostics/yini-error';
import { isBlank } from '../../core/text/spans';
import type { Source } from '../../core/text/source';
import {
  applyEdits,
  insert,
  replace,
  withoutOverlaps,
  type TextEdit,
} from '../../core/text/text-edit';
import { isRemark } from '../places/comments';
import { Lookahead } from '../lookahead';
import type { ReadOptions } from '../options';
import { readYini, reporterFor } from '../reader';
import { editionNamed, T } from '../edition';
import { visitNodes } from '../places/statements';
import { readStatements, type StatementReading } from '../places/read-statements';
import { namingRule } from '../write/read-back';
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
  readonly notices: readonly Notice[];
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

  const reporter = reporterFor(subject.lookahead, mode, { limits: options.limits });
  for (const warning of reading.diagnostics) {
    if (!isOn(warning.name, warning.range.start.offset)) continue;
    const fix = fixForWarning(warning, subject);
    reporter.add(fix ? { ...warning, fix } : warning);
  }
  for (const check of [() => switches.faults, ...CHECKS]) {
    for (const fault of check(subject))
      if (isOn(fault.code.name, fault.span.start)) reporter.report(fault);
  }
  const notices = reading.notices.filter(({ name, range }) => isOn(name, range.start.offset));
  return { source, diagnostics: reporter.finish(), notices };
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
  const details = { path: 'what lint found' };
  const refusal = new YiniError(EDIT_CODES['would-break'], { variant: 'data', details });
  throw namingRule(refusal, fixed, editionNamed(options.spec));
}

function subjectOf({ source, statements }: StatementReading, options: ReadOptions): Subject {
  const edition = editionNamed(options.spec);
  const nodes: Subject['nodes'][number][] = [];
  visitNodes(statements, (node, parent) => nodes.push({ node, parent }));
  const remarks = [];
  for (const token of tokensOf(edition.grammar, source)) {
    if (isRemark(token, edition)) remarks.push(token);
  }
  return { source, options, lookahead: new Lookahead(edition, source), statements, nodes, remarks };
}

/** The fix for those of the reader's warnings that have one which keeps the data. */
function fixForWarning(
  { name, range }: Diagnostic,
  { source, lookahead: { edition } }: Subject,
): TextEdit | undefined {
  const span = { start: range.start.offset, end: range.end.offset };
  const written = source.slice(span);
  if (name === 'misplaced-shebang') {
    // In `pin = 1234#!` or `pin = #!1234` it may be meant as the value.
    const before = source.text.slice(source.lineAt(span.start).start, span.start);
    if (before !== '' && !isBlank(before.at(-1))) return undefined;
    if (before.trimEnd().endsWith(edition.spelt.EQUALS)) return undefined;
    const opener = edition.spellingAt('LINE_COMMENT', written);
    return opener === undefined ? undefined : insert(span.start + opener.trimEnd().length, ' ');
  }
  // Where the value is null, writing the number would change it.
  if (name === 'hash-hex' && edition.meanings.numbers.hashHexValue === 'number')
    return replace(
      span,
      edition.spelt.HEX_PREFIX + written.slice(edition.spellingAt('HASH_PREFIX', written)?.length),
    );
  const isAlone = (): boolean =>
    edition.typeOf(source.slice(source.lineAt(span.start)).trim()) === T.YINI_MARKER;
  return name === 'duplicate-marker' && isAlone() ? removeLines(source, span) : undefined;
}
