// The import `yini-toolkit/lite`: the same tables and listener, with no recovery and no wording.
import { meanings } from '../../generated/yini-default/edition';
import { plain } from '../../generated/yini-default/tables';
import { checkObject, checkString, flag } from '../compat/checks';
import type { Fault } from '../core/diagnostics/fault';
import { Source } from '../core/text/source';
import { Edition } from '../yini/edition';
import { readToFirstFault } from '../yini/first-fault';

export interface LiteOptions {
  /** The default is `false`. */
  strictMode?: boolean;
}

/** What `parse` throws for a fault in the text. Lines and columns count from 1. */
export interface LiteError extends Error {
  readonly name: 'YiniSyntaxError';
  /** Such as `YINI-4.3a`. `yini explain` describes each. */
  readonly code: string;
  /** The same as `code`, under the name that the main import's error has for it. */
  readonly rule: string;
  /** Such as `unquoted-string`. */
  readonly ruleName: string;
  readonly line: number;
  readonly column: number;
}

const DEFAULT_EDITION = new Edition(plain, meanings);

/**
 * Reads YINI text of the default edition, and returns its data.
 * @throws {LiteError} For the first error in the text.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- As the main import's data is typed.
export function parse(text: string, options: LiteOptions = {}): any {
  checkString('text', text);
  checkObject('options', options);
  const mode = flag('strictMode', options.strictMode) ? 'strict' : 'lenient';
  const source = new Source(text);
  const { data, error } = readToFirstFault(source, DEFAULT_EDITION, mode);
  if (error) throw liteErrorOf(error, source);
  return data;
}

function liteErrorOf({ code: { code, name }, span }: Fault, source: Source): LiteError {
  const { line, column } = source.positionAt(span.start);
  const error = new SyntaxError(`${code} ${name} at line ${line}, column ${column}`);
  const fields = { code, rule: code, ruleName: name, line, column };
  return Object.assign(error, { name: 'YiniSyntaxError' as const }, fields);
}
