import { withNotices } from '../../core/diagnostics/diagnostic';
import type { Call } from '../arguments/command';
import { nameOf } from '../files/bytes';
import { counted, quoted } from '../wording';
import {
  countFailed,
  countsOf,
  isAboutOneFile,
  shownPath,
  type FileResult,
  type Report,
  type Stats,
} from './report';

/** The verdict on standard output, then each fault on standard error. */
export function printTextReport(report: Report, call: Call): void {
  const { flags, terminal } = call;
  const { results } = report;
  const isOne = isAboutOneFile(report);
  terminal.print(isOne ? oneFile(results[0]) : severalFiles(report, { listsPassed: !flags.quiet }));
  showFaults(results, call);
  if (!isOne && results.some(({ stats }) => stats)) {
    terminal.note('statistics are shown for one file only; --format json has them for each');
  }
}

/** Each fault on standard error. `--quiet` leaves out the notices. */
export function showFaults(results: readonly FileResult[], { flags, terminal }: Call): void {
  for (const result of results) {
    const { path, diagnostics, source, unreadable } = result;
    if (unreadable) terminal.warn(`Error: ${unreadable}`);
    if (source)
      terminal.show(flags.quiet ? diagnostics : withNotices(result), source, nameOf(path));
  }
}

function oneFile(result: FileResult): string[] {
  const { errors, warnings, notices } = countsOf([result]);
  const verdicts = {
    passed: '✔  Validation successful',
    'passed-with-warnings': '✔  Validation successful (with warnings)',
    failed: `✖  Validation failed (${counted(errors + warnings, 'issue')})`,
  };
  return [
    verdicts[result.status],
    '',
    `File:     ${quoted(shownPath(result.path))}`,
    `Mode:     ${result.mode}`,
    `Errors:   ${errors}`,
    `Warnings: ${warnings}`,
    ...(result.stats ? statistics(result.stats, notices) : []),
  ];
}

function statistics(stats: Stats, notices: number): string[] {
  return [
    '',
    'Statistics',
    '----------',
    `Notices:       ${notices}`,
    'Infos:         0',
    `Line Count:    ${stats.lineCount}`,
    `Section Count: ${stats.sectionCount}`,
    `Member Count:  ${stats.memberCount}`,
    `Nesting Depth: ${stats.nestingDepth}`,
    `Has @YINI:     ${stats.hasYiniMarker}`,
    `Has /END:      ${stats.hasDocumentTerminator}`,
    `Byte Size:     ${stats.byteSize} bytes`,
  ];
}

function severalFiles(
  { base, mode, results }: Report,
  { listsPassed }: { listsPassed: boolean },
): string[] {
  const { errors, warnings } = countsOf(results);
  const verdicts = results.flatMap(({ path, status }) => {
    const shown = quoted(shownPath(path, base));
    if (status === 'failed') return [`FAIL  ${shown}`];
    return listsPassed ? [`OK    ${shown}`] : [];
  });
  const files = `${results.length} checked, ${countFailed(results)} failed`;
  return [
    ...verdicts,
    ...(verdicts.length > 0 ? [''] : []),
    ...(base === undefined ? [] : [`Base:    ${quoted(base)}`]),
    `Mode:    ${mode}`,
    // Scripts match this line, so its nouns stay plural whatever the count.
    `Summary: ${files}, ${errors} errors, ${warnings} warnings`,
  ];
}
