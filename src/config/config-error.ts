import { YiniError } from '../core/diagnostics/yini-error';
import type { ConfigDiagnostic } from './types';

/** A `YiniError` in all but the type of its diagnostics, since one about a variable has no range. */
const Base: new (
  ...given: ConstructorParameters<typeof YiniError>
) => Error & Omit<YiniError, 'diagnostics' | 'path'> = YiniError;

/** All that is wrong with the settings. Its fields are those of the first error. */
export class ConfigError extends Base {
  /** The errors, and the warnings too, which often explain them. */
  readonly diagnostics: readonly ConfigDiagnostic[];
  readonly file: string | undefined;
  readonly variable: string | undefined;
  readonly path: string | undefined;

  constructor(diagnostics: readonly ConfigDiagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    const [{ code, name, help, range, file, variable, path }] = errors;
    const count = errors.length === 1 ? 'an error' : `${errors.length} errors`;
    const parts = [`The settings have ${count}:`, ...diagnostics.map((each) => each.rendered)];
    // As a detail the message would be cut short, and as a wording its braces would be filled in.
    const severity = { lenient: 'error', strict: 'error' };
    super({ code, name, severity, message: '', help: '' });
    this.message = parts.join('\n\n');
    this.help = help;
    this.diagnostics = diagnostics;
    this.file = file;
    this.variable = variable;
    this.path = path;
    // Node prints the fields of an uncaught error, and these would bury the message that tells them.
    Object.defineProperty(this, 'diagnostics', { enumerable: false });
    this.line = range?.start.line;
    this.column = range?.start.column;
  }
}
