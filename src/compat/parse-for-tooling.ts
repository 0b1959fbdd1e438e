import { isError } from '../core/diagnostics/diagnostic';
import { readYini } from '../yini/reader';
import { checkString } from './checks';
import { messageOf } from './errors/parse-error';
import { readSettingsOf } from './settings';
import { toolingDiagnosticOf } from './errors/tooling-diagnostic';
import type { ParseForToolingOptions, YiniToolingParseResult } from './types';

/**
 * Reads YINI text for an editor or a linter: the recovered data beside every diagnostic. It never
 * prints and never throws, so even a bad argument comes back as a `parser-error` diagnostic.
 */
export function parseForTooling(
  text: string,
  options: ParseForToolingOptions = {},
): YiniToolingParseResult {
  try {
    checkString('text', text);
    const { data, diagnostics, notices } = readYini(text, readSettingsOf(options));
    const errors = diagnostics.filter(isError);
    const warnings = diagnostics.filter((diagnostic) => !isError(diagnostic));
    return {
      ok: errors.length === 0,
      result: data,
      diagnostics: [...errors, ...warnings, ...notices].map(toolingDiagnosticOf),
    };
  } catch (cause) {
    return {
      ok: false,
      result: {},
      diagnostics: [{ severity: 'error', code: 'parser-error', message: messageOf(cause) }],
    };
  }
}
