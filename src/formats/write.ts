import { isSameData } from '../core/data/access';
import { isError } from '../core/diagnostics/diagnostic';
import { changesBetween } from '../core/editing/diff';
import type { Opened } from '../core/editing/opened';
import { withInferredTypes, withSectionsLast } from './conversion/reshape';
import { admitted } from './kit/write/admission';
import { DEFAULT_LIMITS } from '../core/limits';
import { CONVERT_CODES, YiniError, type DataFault } from '../core/diagnostics/yini-error';
import { isScalar, objectFrom, type Value } from '../core/data/value';
import type { Codec, FormatOptions } from './codec';
import type { Format } from './registry';
import { LONE_SURROGATE, requireNone } from './kit/write/requirements';

export interface WriteOptions extends FormatOptions {
  /** Leaves out what the format cannot hold, with a warning, instead of refusing. */
  readonly lossy?: boolean;
  /** Wraps the data in an object with this one key. */
  readonly root?: string;
  /** Turns text into numbers and booleans where they spell back the same. */
  readonly inferTypes?: boolean;
  /** Moves keys where it must, so that every object that can be a section is one. */
  readonly sections?: boolean;
}

export interface Draft {
  readonly text: string;
  /** What the text reads as. */
  readonly data: Value;
}

type Warn = (fault: DataFault) => void;

/**
 * Data as the text of a format, read back and compared before it is returned. Throws a `YiniError`
 * for what the format cannot hold. Paths in warnings and errors are those of the given data.
 */
export function writeAs(format: Format, data: Value, options: WriteOptions, warn: Warn): string {
  return draftOf(format, data, options, warn).text;
}

/** As `writeAs`, for a caller that goes on to edit the text. */
export function draftOf(format: Format, data: Value, options: WriteOptions, warn: Warn): Draft {
  const { root, lossy } = options;
  const codec = format.load();
  const unwrapped = (fault: DataFault): DataFault =>
    root === undefined ? fault : { ...fault, path: fault.path?.slice(1) };
  try {
    const meant = admitted(reshaped(data, codec, options), codec.admit(options), {
      lossy,
      warn: (fault) => warn(unwrapped(fault)),
    });
    const text = codec.write(meant, options);
    if (LONE_SURROGATE.test(text)) {
      admitted(meant, (value, path) => {
        requireNone(LONE_SURROGATE, format.title, value, path);
        return value;
      });
    }
    requireReadsBack(format, text, meant, options);
    return { text, data: meant };
  } catch (error) {
    if (!(error instanceof YiniError)) throw error;
    const [first, ...others] = error.faults.map(unwrapped);
    const needsRoot =
      error.fault.path?.length === 0 &&
      root === undefined &&
      (isScalar(data) || Array.isArray(data));
    const help = 'wrap the data in an object with --root NAME (the option root)';
    throw YiniError.ofFaults([
      needsRoot ? { ...first, code: { ...first.code, help } } : first,
      ...others,
    ]);
  }
}

/** Opens a text that was written under these options. */
export function readBack(
  format: Format,
  text: string,
  { settings = {}, mode, spec }: FormatOptions,
): Opened {
  const codec = format.load();
  const own = Object.entries(settings).filter(([name]) => !codec.settings?.[name]?.isForReading);
  const limits = { ...DEFAULT_LIMITS, inputBytes: Infinity };
  return codec.open(text, { settings: Object.fromEntries(own), mode, spec, limits });
}

function reshaped(
  data: Value,
  { canBeSection }: Codec,
  { root, inferTypes, sections }: WriteOptions,
): Value {
  const typed = inferTypes ? withInferredTypes(data) : data;
  const whole = root === undefined ? typed : objectFrom([[root, typed]]);
  return sections && canBeSection ? withSectionsLast(whole, canBeSection) : whole;
}

function requireReadsBack(
  format: Format,
  text: string,
  meant: Value,
  options: FormatOptions,
): void {
  const back = readBack(format, text, options);
  const error = back.diagnostics.find(isError);
  if (error === undefined && isSameData(back.data, meant)) return;
  const reason =
    error?.message ?? `${changesBetween({ ...back, data: meant }, back)[0].path} would differ`;
  throw new YiniError(CONVERT_CODES['does-not-read-back'], {
    details: { format: format.title, reason },
  });
}
