import { isSameData, valuesIn } from '../core/data/access';
import { isError } from '../core/diagnostics/diagnostic';
import { changesBetween } from '../core/editing/diff';
import { admitted } from './kit/write/admission';
import { DEFAULT_LIMITS } from '../core/limits';
import { CONVERT_CODES, Refusal, type DataProblem } from '../core/diagnostics/yini-error';
import { objectFrom, type Value } from '../core/data/value';
import type { FormatOptions } from './codec';
import type { Format } from './registry';
import { LONE_SURROGATE, requireNone } from './kit/write/requirements';

export interface WriteOptions extends FormatOptions {
  /** Leaves out what the format cannot hold, with a warning, instead of refusing. */
  readonly lossy?: boolean;
  /** Wraps the data in an object with this one key. */
  readonly root?: string;
}

/**
 * Data as the text of a format, read back and compared before it is returned. Throws a `Refusal`
 * for what the format cannot hold. Paths in warnings and refusals are those of the given data.
 */
export function writeAs(
  format: Format,
  data: Value,
  options: WriteOptions,
  warn: (problem: DataProblem) => void,
): string {
  const { root, lossy } = options;
  const codec = format.load();
  const unwrapped = (problem: DataProblem): DataProblem =>
    root === undefined ? problem : { ...problem, path: problem.path?.slice(1) };
  try {
    const whole = root === undefined ? data : objectFrom([[root, data]]);
    const meant = admitted(whole, codec.admit(options), {
      lossy,
      warn: (problem) => warn(unwrapped(problem)),
    });
    const text = codec.write(meant, options);
    if (LONE_SURROGATE.test(text)) {
      for (const [path, value] of valuesIn(meant))
        requireNone(LONE_SURROGATE, format.title, value, path);
    }
    requireReadsBack(format, text, meant, options);
    return text;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, ...problem } = unwrapped(error.problem);
    const needsRoot =
      error.problem.path?.length === 0 &&
      root === undefined &&
      (typeof data !== 'object' || data === null || Array.isArray(data));
    throw new Refusal(
      needsRoot
        ? { ...code, help: 'wrap the data in an object with --root NAME (the option root)' }
        : code,
      problem,
    );
  }
}

function requireReadsBack(
  format: Format,
  text: string,
  meant: Value,
  { settings, mode }: FormatOptions,
): void {
  const limits = { ...DEFAULT_LIMITS, inputBytes: Infinity };
  const back = format.load().open(text, { settings, mode, limits });
  const error = back.diagnostics.find(isError);
  if (error === undefined && isSameData(back.data, meant)) return;
  const reason =
    error?.message ?? `${changesBetween({ ...back, data: meant }, back)[0].path} would differ`;
  throw new Refusal(CONVERT_CODES['does-not-read-back'], {
    details: { format: format.title, reason },
  });
}
