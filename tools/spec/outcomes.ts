// Runs the cases, and shows or accepts those whose outcome is no longer the expected one.
import { rmSync, writeFileSync } from 'node:fs';
import { extname, posix } from 'node:path';
import { hasError, outcomeOf, type Case, type Outcome } from '../../src/conformance/case';
import { respellJson } from '../../src/conformance/exact-json';
import { judge } from '../../src/conformance/judge';
import type { Result } from '../../src/conformance/results';
import { printable } from '../../src/core/text/printable';
import type { Value } from '../../src/core/data/value';
import { jsonPrinter } from '../../src/formats/common/json/writer';
import { printToString } from '../../src/formats/print/printer';
import type { Suite } from './suites';

const MOST_LINES_SHOWN = 12;

export interface Tried extends Result {
  readonly tested: Case;
  readonly actual: Outcome;
  /** Undefined after an internal fault, which is nothing to accept. */
  readonly data?: Value;
}

export function tryCases(suite: Suite): Tried[] {
  const { format, cases } = suite;
  return cases.map((tested) => {
    const { actual, data } = read(tested, suite);
    const mismatches = judge(tested.expected, actual);
    return {
      name: `${format}/${tested.name}`,
      section: format === 'yini' ? posix.dirname(tested.name) : format,
      status: mismatches.length === 0 ? 'passed' : 'failed',
      mismatches,
      tested,
      actual,
      data,
    };
  });
}

function read(tested: Case, { open }: Suite): Pick<Tried, 'actual' | 'data'> {
  try {
    const opened = open(tested, 'table');
    return { actual: outcomeOf(opened), data: opened.data };
  } catch (error) {
    return { actual: { diagnostics: [`1:1 error internal fault: ${error}`] } };
  }
}

export function describeChange({ name, tested, actual }: Tried): string {
  const lines = new TextDecoder()
    .decode(tested.input)
    .trimEnd()
    .split(/\r\n?|\n/);
  const input = lines.slice(0, MOST_LINES_SHOWN).map((line) => `  | ${printable(line)}`);
  if (lines.length > MOST_LINES_SHOWN) input.push('  | …');
  const showsData = tested.expected.json !== undefined;
  return [
    name,
    ...input,
    `  before: ${describe(tested.expected, showsData)}`,
    `  after:  ${describe(actual, showsData)}`,
  ].join('\n');
}

function describe(outcome: Outcome, showsData: boolean): string {
  const isRefused = hasError(outcome);
  const data = showsData || !isRefused ? [printable(respellJson(outcome.json ?? '') ?? '')] : [];
  return [isRefused ? 'refused' : 'accepted', ...data, ...outcome.diagnostics].join(', ');
}

/** Rewrites a case's expectations. Data beside an error is kept only if the case had that before. */
export function accept({ tested, actual, data }: Tried): void {
  if (data === undefined) return;
  const stem = tested.path.slice(0, -extname(tested.path).length);
  const store = (suffix: string, content: string | false): void =>
    content ? writeFileSync(stem + suffix, content) : rmSync(stem + suffix, { force: true });
  const hadRecoveredData = hasError(tested.expected) && tested.expected.json !== undefined;
  store('.json', (!hasError(actual) || hadRecoveredData) && printToString(jsonPrinter(2), data));
  store('.diagnostics', actual.diagnostics.map((line) => `${line}\n`).join(''));
}
