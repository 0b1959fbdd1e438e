import { YiniError } from '../../core/diagnostics/yini-error';
import type { Source } from '../../core/text/source';
import { ShownError } from '../command-error';
import type { Terminal } from '../terminal';

/** Does some work on a file. If that is refused, shows why, as a diagnostic, and fails. */
export function showingYiniError<Result>(
  { source, name }: { source: Source; name: string },
  terminal: Terminal,
  work: () => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    const { code, ruleName, message, help, diagnostics } = error;
    const placeless = { code, name: ruleName, severity: 'error', message, help } as const;
    terminal.show(diagnostics.length > 0 ? diagnostics : [placeless], source, name);
    throw new ShownError();
  }
}
