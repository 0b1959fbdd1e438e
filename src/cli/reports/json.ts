import { typeKeyOf } from '../../compat/errors/legacy-codes';
import { withNotices, type AnyDiagnostic } from '../../core/diagnostics/diagnostic';
import type { Position } from '../../core/text/source';
import {
  countFailed,
  countsOf,
  isAboutOneFile,
  shownPath,
  type FileResult,
  type Report,
  type Status,
} from './report';

const WORST_FIRST: readonly Status[] = ['failed', 'passed-with-warnings'];

/** The report of yini-cli, with fields added. Fields that are undefined are left out of JSON. */
export function jsonReport(report: Report): object {
  const { base, mode, results, skipped } = report;
  if (isAboutOneFile(report)) {
    return { file: shownPath(results[0].path), runMode: 'file', ...fileReport(results[0]) };
  }
  return {
    base,
    runMode: base === undefined ? 'file' : 'directory',
    mode,
    status: WORST_FIRST.find((worst) => results.some(({ status }) => status === worst)) ?? 'passed',
    summary: {
      filesChecked: results.length,
      failedFiles: countFailed(results),
      ...summaryOf(results),
    },
    files: results.map((result) => ({ file: shownPath(result.path, base), ...fileReport(result) })),
    filesSkipped: skipped > 0 ? skipped : undefined,
  };
}

function fileReport(result: FileResult): object {
  const { mode, status, unreadable, stats } = result;
  const issues = unreadable
    ? [{ severity: 'error', code: 'RUNTIME_ERROR', message: unreadable }]
    : withNotices(result).map(issueOf);
  return { mode, status, summary: summaryOf([result]), issues, stats };
}

/** No diagnostic of ours is an info, but readers of the report expect the count. */
function summaryOf(results: readonly FileResult[]): object {
  return { ...countsOf(results), infos: 0 };
}

function issueOf(diagnostic: AnyDiagnostic): object {
  const { severity, code, name, message, help, range, related } = diagnostic;
  return {
    severity,
    code: typeKeyOf(diagnostic).toUpperCase(),
    rule: code,
    ruleName: name,
    message,
    location: locationOf(range.start),
    endLocation: locationOf(range.end),
    advice: help,
    related: related.map((place) => ({
      message: place.message,
      location: locationOf(place.range.start),
    })),
  };
}

function locationOf({ line, column }: Position): object {
  return { line, column };
}
