import type { Diagnostic } from '../../core/diagnostics/diagnostic';
import { faultsIn, withFaults } from '../../schema/check';
import { pathOfUrl, urlOfPath } from '../../schema/file-access';
import { NamedSchemas } from '../../schema/named-schemas';
import { Schema } from '../../schema/schema';
import { parseSchemaFile, readSchemaFile, SchemaError } from '../../schema/schema-file';
import { CommandError, UsageError } from '../command-error';
import { readBytes, STANDARD_STREAM } from '../files/bytes';
import type { InputFile } from '../files/read-file';
import type { Terminal } from '../terminal';
import { quoted } from '../wording';

/** Checks files against the schema of `--schema`, or else each against the one that it names. */
export class SchemaCheck {
  private readonly named = new NamedSchemas();
  private readonly schema?: Schema;

  constructor(
    private readonly terminal: Terminal,
    private readonly chosen?: string,
  ) {
    if (chosen !== undefined) this.schema = withChosenSchema(chosen, terminal, (schema) => schema);
  }

  /** All the diagnostics of the file, its own too. */
  diagnosticsOf(file: InputFile, path: string): readonly Diagnostic[] {
    const { schema, chosen = '', terminal } = this;
    const opened = file.open();
    const faults = schema
      ? refusingSchema(chosen, terminal, () => faultsIn(opened, schema))
      : this.named.faultsIn(opened, urlOfPath(path));
    return withFaults(file, faults);
  }
}

/** Does some work with the schema of `--schema`. One that cannot be used makes the call wrong. */
export function withChosenSchema<Result>(
  chosen: string,
  terminal: Terminal,
  work: (schema: Schema) => Result,
): Result {
  return refusingSchema(chosen, terminal, () => work(load(chosen)));
}

function refusingSchema<Result>(chosen: string, terminal: Terminal, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof CommandError) throw new UsageError(`--schema: ${error.message}`);
    if (!(error instanceof SchemaError)) throw error;
    const { file, diagnostics, message, help, code } = error;
    const unusable = `Cannot use the schema ${quoted(chosen)}`;
    if (!file?.located || diagnostics.length === 0)
      throw new UsageError(`${unusable}: ${message}; ${help} (${code})`);
    terminal.show(diagnostics, file.located.source, pathOfUrl(file.url));
    throw new UsageError(unusable);
  }
}

/** Whoever names a pipe on the command line means it, so this one file need not be a regular one. */
function load(path: string): Schema {
  if (/^https?:\/\//i.test(path)) return new Schema(readSchemaFile(path, path));
  const url = urlOfPath(path === STANDARD_STREAM ? 'stdin' : path);
  return new Schema(parseSchemaFile(readBytes(path), url));
}
