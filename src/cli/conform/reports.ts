import { bySection, countOf, summaryOf, type Result } from '../../conformance/results';
import { printable } from '../../core/text/printable';
import { attribute, escapedText } from '../../formats/common/xml/markup';
import { indented } from '../wording';
import { describeCase, describeMistake } from './failures';
import { textReport, type Run } from './text-report';

export const REPORTS = { text: textReport, json: jsonReport, junit: junitReport };

function jsonReport({ trials, level, edition }: Run): string[] {
  const each = trials.map(({ command, results }) => ({ command, ...fieldsOf(results) }));
  const fields = trials.length > 1 ? { implementations: each } : fieldsOf(trials[0].results);
  return [JSON.stringify({ level, edition, ...fields }, undefined, 2)];
}

function fieldsOf(results: readonly Result[]): object {
  const summary = {
    passed: countOf(results, 'passed'),
    failed: countOf(results, 'failed'),
    knownFailures: countOf(results, 'known-failure'),
    skipped: countOf(results, 'skipped'),
  };
  const sections = [...bySection(results)].map(([section, own]) => summaryOf(section, own));
  return { summary, sections, cases: results };
}

function junitReport({ trials }: Run): string[] {
  const suites = trials.flatMap(({ command, results }) =>
    [...bySection(results)].flatMap(([section, own]) => {
      const name = printable(trials.length > 1 ? `${command}: ${section}` : section);
      return [
        `<testsuite${attribute('name', name)}${countsOf(own)}>`,
        ...indented(own.map((result) => testCase(result, name))),
        '</testsuite>',
      ];
    }),
  );
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${countsOf(trials.flatMap(({ results }) => results))}>`,
    ...indented(suites),
    '</testsuites>',
  ];
}

function countsOf(results: readonly Result[]): string {
  const skipped = countOf(results, 'skipped') + countOf(results, 'known-failure');
  return ` tests="${results.length}" failures="${countOf(results, 'failed')}" skipped="${skipped}"`;
}

function testCase(result: Result, suite: string): string {
  const { name, status } = result;
  const tag = `<testcase${attribute('name', printable(name))}${attribute('classname', suite)}`;
  if (status === 'passed') return `${tag}/>`;
  if (status !== 'failed') return `${tag}><skipped message="${status}"/></testcase>`;
  const [heading, ...details] = describeMistake(result);
  // XML has no way to write these two.
  const text = [...describeCase(result), ...details]
    .join('\n')
    .replace(/[\uFFFE\uFFFF]/g, '\uFFFD');
  return `${tag}><failure${attribute('message', heading)}>${escapedText(text)}</failure></testcase>`;
}
