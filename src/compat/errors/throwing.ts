// What becomes of faults: which are printed, which one is thrown, and in what words.
import { isError, withNotices, type Diagnostic } from '../../core/diagnostics/diagnostic';
import { renderDiagnostic } from '../../core/diagnostics/render';
import type { Reading } from '../../yini/reader';
import { messageOf, YiniParseError } from './parse-error';
import { payloadOf } from './payload';
import type { Settings } from '../settings';
import { toolingDiagnosticOf } from './tooling-diagnostic';
import type { YiniParseErrorDetails } from '../types';

/** Stands in messages for the file name of a string. */
const INLINE_NAME = 'inline YINI content';

export function logFaults(reading: Reading, { options }: Settings, fileName = INLINE_NAME): void {
  if (!options.logDiagnostics || options.silent) return;
  for (const diagnostic of withNotices(reading)) {
    if (options.quiet && !isError(diagnostic)) continue;
    // eslint-disable-next-line no-console -- The caller asked, and a browser has a console too.
    console[isError(diagnostic) ? 'error' : 'warn'](
      renderDiagnostic(diagnostic, reading.source, { fileName }),
    );
  }
}

/** The error to throw, if the settings let one of the faults fail the call. */
export function errorToThrow(
  { diagnostics }: Reading,
  { options, failLevel }: Settings,
  fileName?: string,
): YiniParseError | undefined {
  if (!options.throwOnError || failLevel === 'ignore-errors') return undefined;
  const first = failLevel === 'errors' ? diagnostics.find(isError) : diagnostics.at(0);
  return first && syntaxError(first, diagnostics, fileName);
}

/** For an exception inside the reader, which no input should cause. */
export function internalError(cause: unknown, fileName?: string): YiniParseError {
  const error = new YiniParseError({
    type: 'Internal-Error',
    typeKey: 'internal_error',
    message: `Internal Error in ${fileName ?? INLINE_NAME}: ${messageOf(cause)}`,
    ...originOf(fileName),
  });
  return Object.assign(error, { cause });
}

function syntaxError(
  first: Diagnostic,
  all: readonly Diagnostic[],
  fileName: string | undefined,
): YiniParseError {
  const payload = payloadOf(first);
  const { line, column, message, advice, hint } = payload;
  const kind = isError(first) ? 'Error' : 'Warning';
  const heading = `Syntax ${kind} in ${fileName ?? INLINE_NAME}:${line}:${column}: ${message}`;
  return new YiniParseError({
    type: `Syntax-${kind}`,
    ...originOf(fileName),
    ...payload,
    message: [heading, advice, hint].filter(Boolean).join('\n'),
    diagnostics: all.map(toolingDiagnosticOf),
  });
}

function originOf(fileName?: string): Pick<YiniParseErrorDetails, 'sourceType' | 'fileName'> {
  return { sourceType: fileName === undefined ? 'Inline' : 'File', fileName };
}
