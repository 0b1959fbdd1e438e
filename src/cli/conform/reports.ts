import type { Level, Mismatch } from '../../conformance/judge';
import { bySection, countOf, summaryOf, tableOf, type Result } from '../../conformance/results';
import { printable } from '../../core/text/printable';
import { attribute, escapedText } from '../../formats/common/xml/markup';
import { columns, indented } from '../wording';

const LONGEST_SHOWN = 300;

export const REPORTS = { text: textReport, json: jsonReport, junit: junitReport };

function textReport(results: readonly Result[], level: Level): string[] {
  const failures = results
    .filter(({ status }) => status === 'failed')
    .flatMap(({ name, mismatches }) => [
      `FAIL ${printable(name)}`,
      ...indented(describe(mismatches[0])),
      '',
    ]);
  const [known, skipped] = [countOf(results, 'known-failure'), countOf(results, 'skipped')];
  return [
    ...failures,
    ...columns(tableOf(results).map((row) => row.map(printable))),
    '',
    `Judged at the level "${level}".`,
    ...(known > 0 ? [`Known failures: ${known}.`] : []),
    ...(skipped > 0
      ? [`Skipped, as they need an option of the library, or an edition not named: ${skipped}.`]
      : []),
    `${countOf(results, 'passed')} passed, ${countOf(results, 'failed')} failed`,
  ];
}

function jsonReport(results: readonly Result[], level: Level): string[] {
  const summary = {
    passed: countOf(results, 'passed'),
    failed: countOf(results, 'failed'),
    knownFailures: countOf(results, 'known-failure'),
    skipped: countOf(results, 'skipped'),
  };
  const sections = [...bySection(results)].map(([section, own]) => summaryOf(section, own));
  return [JSON.stringify({ level, summary, sections, cases: results }, undefined, 2)];
}

function junitReport(results: readonly Result[]): string[] {
  const named = (name: string): string => attribute('name', printable(name));
  const counts = (some: readonly Result[]): string =>
    ` tests="${some.length}" failures="${countOf(some, 'failed')}"` +
    ` skipped="${countOf(some, 'skipped') + countOf(some, 'known-failure')}"`;
  const testCase = ({ name, section, status, mismatches }: Result): string => {
    const tag = `<testcase${named(name)}${attribute('classname', printable(section))}`;
    if (status === 'passed') return `${tag}/>`;
    if (status !== 'failed') return `${tag}><skipped message="${status}"/></testcase>`;
    const [heading, ...details] = describe(mismatches[0]);
    return `${tag}><failure${attribute('message', heading)}>${escapedText(details.join('\n'))}</failure></testcase>`;
  };
  const suites = [...bySection(results)].flatMap(([section, own]) => [
    `<testsuite${named(section)}${counts(own)}>`,
    ...indented(own.map(testCase)),
    '</testsuite>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${counts(results)}>`,
    ...indented(suites),
    '</testsuites>',
  ];
}

function describe({ level, expected, actual }: Mismatch): string[] {
  // Long texts are shown from shortly before their first difference.
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  const from = same < LONGEST_SHOWN / 2 ? 0 : same - LONGEST_SHOWN / 4;
  const shown = (text: string): string => {
    const part = text
      .slice(from, from + LONGEST_SHOWN)
      .trimEnd()
      .replace(/\r?\n/g, ' | ');
    return `${from > 0 ? '…' : ''}${printable(part) || 'nothing'}${text.length > from + LONGEST_SHOWN ? '…' : ''}`;
  };
  return [`wrong ${level}`, `expected: ${shown(expected)}`, `actual:   ${shown(actual)}`];
}
