import type { Path } from '../core/data/path';
import { isScalar } from '../core/data/value';
import type { Diagnostic, Notice } from '../core/diagnostics/diagnostic';
import { Reporter } from '../core/diagnostics/reporter';
import { faultAt, YiniError, withoutErrors } from '../core/diagnostics/yini-error';
import { DEFAULT_LIMITS } from '../core/limits';
import { carryOver, type Input } from './conversion/carrier';
import { Dropped } from './conversion/dropped';
import type { Format } from './registry';
import { draftOf, type WriteOptions } from './write';

export interface ConvertOptions extends WriteOptions {
  /** With `false`, comments are left out, and no warning says so. */
  readonly comments?: boolean;
}

export interface Converted {
  readonly text: string;
  /** Those of the read, and those for what changed on its way, placed in the input. */
  readonly warnings: readonly Diagnostic[];
  readonly notices: readonly Notice[];
}

/** Throws a `YiniError` that points into the input if that has errors, or the target cannot hold it. */
export function convertTo(target: Format, input: Input, given: ConvertOptions): Converted {
  withoutErrors(input);
  const options = { ...given, original: input.format.name === target.name ? input : undefined };
  const { root, limits = DEFAULT_LIMITS } = options;
  const reporter = new Reporter(input.source, 'lenient', limits.diagnostics);
  // Those about the whole file are kept apart, so that no number of others can crowd them out.
  const summary = new Reporter(input.source, 'lenient', limits.diagnostics);
  for (const warning of input.diagnostics) reporter.add(warning);

  const dropped = new Dropped();
  const pathInDraft = (path: Path): Path | undefined => {
    const now = dropped.pathNow(path);
    return now && root !== undefined && (now.length > 0 || isScalar(input.data))
      ? [root, ...now]
      : now;
  };
  try {
    const draft = draftOf(target, input.data, options, (fault) => {
      if (fault.variant === 'dropped') dropped.add(fault.path ?? []);
      reporter.report(faultAt(fault, input));
    });
    const [report, warn] = [reporter, summary].map((each) => each.report.bind(each));
    const text = carryOver({ input, target, options, draft, pathInDraft, report, warn });
    return {
      text,
      warnings: [...reporter.finish(), ...summary.finish()],
      notices: reporter.finishNotices(),
    };
  } catch (error) {
    throw error instanceof YiniError ? error.within(input) : error;
  }
}
