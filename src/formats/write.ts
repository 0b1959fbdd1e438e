import { isSameData, valuesIn } from '../core/data/access';
import { isError } from '../core/diagnostics/diagnostic';
import { changesBetween } from '../core/editing/diff';
import { admitted } from './kit/write/admission';
import { DEFAULT_LIMITS } from '../core/limits';
import { CONVERT_CODES, YiniError, type DataFault } from '../core/diagnostics/yini-error';
import { isScalar, objectFrom, type Value } from '../core/data/value';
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
 * Data as the text of a format, read back and compared before it is returned. Throws a `YiniError`
 * for what the format cannot hold. Paths in warnings and errors are those of the given data.
 */
export function writeAs(
  format: Format,
  data: Value,
  options: WriteOptions,
  warn: (fault: DataFault) => void,
): string {
  const { root, lossy } = options;
  const codec = format.load();
  const unwrapped = (fault: DataFault): DataFault =>
    root === undefined ? fault : { ...fault, path: fault.path?.slice(1) };
  try {
    const whole = root === undefined ? data : objectFrom([[root, data]]);
    const meant = admitted(whole, codec.admit(options), {
      lossy,
      warn: (fault) => warn(unwrapped(fault)),
    });
    const text = codec.write(meant, options);
    if (LONE_SURROGATE.test(text)) {
      for (const [path, value] of valuesIn(meant))
        requireNone(LONE_SURROGATE, format.title, value, path);
    }
    requireReadsBack(format, text, meant, options);
    return text;
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    const { code, ...fault } = unwrapped(error.fault);
    const needsRoot =
      error.fault.path?.length === 0 &&
      root === undefined &&
      (isScalar(data) || Array.isArray(data));
    throw new YiniError(
      needsRoot
        ? { ...code, help: 'wrap the data in an object with --root NAME (the option root)' }
        : code,
      fault,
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
  throw new YiniError(CONVERT_CODES['does-not-read-back'], {
    details: { format: format.title, reason },
  });
}
