import type { Call } from '../arguments/command';
import { choice, type Flag } from '../arguments/flags';
import { counted } from '../wording';
import { githubReport } from './github';
import { jsonReport } from './json';
import type { Report } from './report';
import { sarifReport } from './sarif';
import { printTextReport } from './text';

export const FORMAT_FLAG = {
  takes: choice(['text', 'json', 'sarif', 'github']),
  description: 'The kind of report (default: text)',
} satisfies Flag;

export function printReport(report: Report, call: Call<{ format: typeof FORMAT_FLAG }>): void {
  const { flags, terminal } = call;
  // A JSON report is all that a run prints, and tells of skipped files itself.
  if (flags.format === 'json') return terminal.print(JSON.stringify(jsonReport(report), null, 2));

  if (flags.format === 'sarif') terminal.print(JSON.stringify(sarifReport(report), null, 2));
  else if (flags.format === 'github') terminal.print(githubReport(report));
  else printTextReport(report, call);
  if (report.skipped > 0) {
    terminal.note(`stopped early, with ${counted(report.skipped, 'file')} not checked`);
  }
}
