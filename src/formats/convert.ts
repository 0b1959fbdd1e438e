import type { Diagnostic } from '../core/diagnostics/diagnostic';
import type { Opened } from '../core/editing/opened';
import { DEFAULT_LIMITS } from '../core/limits';
import { faultAt, YiniError, withoutErrors } from '../core/diagnostics/yini-error';
import { Reporter } from '../core/diagnostics/reporter';
import type { Format } from './registry';
import { writeAs, type WriteOptions } from './write';

export interface Converted {
  readonly text: string;
  /** Those of the read, and one for each value that changed on its way, placed in the input. */
  readonly warnings: readonly Diagnostic[];
}

/** Throws a `YiniError` that points into the input if that has errors, or the target refuses. */
export function convertTo(target: Format, input: Opened, options: WriteOptions): Converted {
  withoutErrors(input);
  const reporter = new Reporter(
    input.source,
    'lenient',
    (options.limits ?? DEFAULT_LIMITS).diagnostics,
  );
  for (const warning of input.diagnostics) reporter.add(warning);
  try {
    const text = writeAs(target, input.data, options, (fault) =>
      reporter.report(faultAt(fault, input)),
    );
    return { text, warnings: reporter.finish() };
  } catch (error) {
    throw error instanceof YiniError ? error.within(input) : error;
  }
}
