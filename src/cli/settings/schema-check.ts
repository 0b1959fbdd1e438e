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
    if (chosen !== undefined) this.schema = this.refusingCall(() => load(chosen));
  }

  /** All the diagnostics of the file, its own too. */
  diagnosticsOf(file: InputFile, path: string): readonly Diagnostic[] {
    const { schema } = this;
    const opened = file.open();
    const faults = schema
      ? this.refusingCall(() => faultsIn(opened, schema))
      : this.named.faultsIn(opened, urlOfPath(path));
    return withFaults(file, faults);
  }

  private refusingCall<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (error instanceof CommandError) throw new UsageError(`--schema: ${error.message}`);
      if (!(error instanceof SchemaError)) throw error;
      const { file, diagnostics, message, help, code } = error;
      const unusable = `Cannot use the schema ${quoted(this.chosen ?? '')}`;
      if (!file?.located || diagnostics.length === 0)
        throw new UsageError(`${unusable}: ${message}; ${help} (${code})`);
      this.terminal.show(diagnostics, file.located.source, pathOfUrl(file.url));
      throw new UsageError(unusable);
    }
  }
}

/** Whoever names a pipe on the command line means it, so this one file need not be a regular one. */
function load(path: string): Schema {
  if (/^https?:\/\//i.test(path)) return new Schema(readSchemaFile(path, path));
  const url = urlOfPath(path === STANDARD_STREAM ? 'stdin' : path);
  return new Schema(parseSchemaFile(readBytes(path), url));
}
